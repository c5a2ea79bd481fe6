// A document with every addition, each in an awkward place.
import { compile } from 'halibut-js';
import { folderWith } from './compile.js';
import { png, SVG } from './images.js';

export const IMAGES = { 'a b#.png': png(), 'same.png': png(), 'wide.png': png({ width: 800 }), 'shape.svg': SVG };

export const AWKWARD = String.raw`\title Two\br lines

Front.\footnote{Of the front.}

\C{one} One\br \image{shape.svg}{shape}{12}

\e{See \link{sizes}{the \i{sizes}} and\footnote{A \i{remark} on \k{code}.} more}, \W{https://example.org}{\link{two}{out}}.

\caption{picture} A "picture"\footnote{Of a caption.}

\link{two}{\image{a b#.png}{<"quarters"> & more}{50%}}

\image{same.png}{}{24} and \image{wide.png}{wide}

\caption{sizes} Sizes

\table{lcr}
\th      \| Both \| \<
\th Name \| Low \| High
\tr tall \| wide \| \<
\tr \^   \| \^ \| \^
\tr \^   \| \i{celled} \| A cell that has so many words in it that it wants to wrap, \c{and_one_that_is_very_long_indeed}
\th Later \| \< \| \<
\tr x\br y \| \k{picture} \| 3

\caption{code} Some code

\code{html}
\c <script>let a = "</pre>" && 1; // note</script>
\e         bbbbb

\b An item.

\lcont{

\warning{Mind \i{noted}}

\lcont{

\th only \| headers

\tip Within.

}

}

\H{fn1} Named like a footnote

Text.\footnote{Third.}

\C{two} Two

\note n\footnote{First again.}

\important i

\caution c
`;

export function compileWithImages(t, source, options) {
  return compile({ cwd: folderWith(t, { ...IMAGES, 'doc.but': source }), inputs: ['doc.but'], ...options });
}
