// Outlook lays mail out with Word, and Gmail drops style sheets: hence tables and inline styles.
export const TABLE = 'role="presentation" cellpadding="0" cellspacing="0" border="0" width="100%"';
const FONT = "font-family:'Segoe UI',Helvetica,Arial,sans-serif;word-break:break-word";

export const type = (size: number, colour: string, weight = 400): string =>
	`${FONT};font-size:${size}px;line-height:${Math.round(size * 1.45)}px;font-weight:${weight};color:${colour}`;
