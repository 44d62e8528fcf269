/** The keys' `t`. The words that only this folder says come with it, which keeps a first visit small. */

import portuguese from "../catalogue/pt-br-keys.js";
import { addWords } from "../web/language.js";

addWords(portuguese);

export { t } from "../web/language.js";
