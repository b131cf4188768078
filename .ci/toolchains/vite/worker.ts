import { survey } from "../survey.js";

survey().then(postMessage, reportError);
