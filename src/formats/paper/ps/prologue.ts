/** The name, version and revision under which the prologue is listed as a resource. */
export const PROCSET = 'halibut-js 1 0';

export const PROLOGUE = `/HalibutJs 32 dict def
HalibutJs begin
% /name /face [code /glyph ...] Encode: defines a copy of a font with those codes
/Encode {
  exch findfont dup length dict copy dup /FID undef dup /UniqueID undef dup /XUID undef
  /codes 256 array def
  0 1 255 { codes exch /.notdef put } for
  exch aload length 2 idiv { codes 3 1 roll put } repeat
  dup /Encoding codes put definefont pop
} bind def
% /font size F
/F { dup 1000 div /unit exch def selectfont } bind def
% width W: what is added to each space
/W { /stretch exch def } bind def
% x y M
/M /moveto load def
% (text) S
/S { stretch 0 32 4 -1 roll widthshow } bind def
% (text) amount K: shows the text, then kerns by thousandths of the size
/K { exch S unit mul 0 rmoveto } bind def
% left bottom width height R
/R /rectfill load def
% A printer has no use for links and bookmarks
/pdfmark where { pop } { /pdfmark /cleartomark load def } ifelse
% top At: the view of a page from that height
/At { /top exch def /View [/XYZ null top null] } bind def
% [ /Rect [area] /key value ... Link
/Link { /Border [0 0 0] /Subtype /Link /ANN pdfmark } bind def
end
`;
