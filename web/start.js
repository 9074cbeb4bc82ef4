// Starts the solver's worker and its first tables as early as possible. A failure shows at the first real call.

import { prepare } from "./js/src/index.js";

prepare(1).catch(() => {});
