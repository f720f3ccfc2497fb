import type { Meta } from '../../dashboard/types';
import { commentaryOf } from '../commentary';
import { plainText } from '../prose';
import { BODY, paragraph, type Block, type Sheet } from './block';

/** A line has one style here, and nothing can be clicked, so a link shows its address. */
export function commentary(sheet: Sheet, meta: Meta): Block[] {
	return commentaryOf(meta).flatMap((passage) => {
		const { kind } = passage;
		const style = kind === 'heading' ? { size: 14, bold: true } : BODY;
		const place = kind === 'item' ? { gap: 3, indent: 8 } : { gap: 10 };
		return plainText(passage)
			.split('\n')
			.flatMap((line, at) => paragraph(sheet, line, style, at ? { ...place, gap: 0 } : place));
	});
}
