import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** A loopback mail server that keeps what it receives. */
export function useSmtp() {
	const mails = [];
	const server = new SMTPServer({
		allowInsecureAuth: true,
		disableReverseLookup: true,
		disabledCommands: ['STARTTLS'],
		onAuth: (auth, _session, done) => done(null, { user: auth.username }),
		onData(stream, _session, done) {
			simpleParser(stream, { skipImageLinks: true }).then((mail) => {
				mails.push(mail);
				done();
			}, done);
		},
	});
	beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
	afterAll(() => new Promise((resolve) => server.close(resolve)));

	return {
		mails,
		credentialIn: (n8n) =>
			n8n.createCredential('smtp', {
				host: '127.0.0.1',
				port: server.server.address().port,
				secure: false,
				user: 'reports',
				password: 'loopback',
			}),
	};
}
