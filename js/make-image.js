// Makes the image of `src/image.js`, which is packed but not committed.

import { readInNode } from "./src/host.js";
import { writeImage } from "./src/image.js";

writeImage(readInNode("core_bg.wasm"));
