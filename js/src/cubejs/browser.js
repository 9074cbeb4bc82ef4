// The stand-in for cubejs in a browser. Its methods cannot wait for the module, so the import does.

import { useModule } from "../direct.js";
import { compile } from "../host.js";

useModule(await compile());

export { default } from "./cube.js";
