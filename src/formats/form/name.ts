/** Other tools give their files this ending too; `readForm` tells them apart. */
export const FORM_NAME = /\.form$/i;
