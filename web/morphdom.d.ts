// The build copies morphdom.js here from its npm package.
export { default } from "morphdom";
