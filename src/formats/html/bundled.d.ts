/** A script or stylesheet for the browser, as minified text. See scripts/browser-assets.js. */
declare module '*?bundled' {
  const text: string;
  export default text;
}
