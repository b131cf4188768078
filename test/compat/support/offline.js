// Loaded into every process that the guard starts. Whatever a download is made with, it needs a socket.
import { Socket } from "node:net";

Socket.prototype.connect = () => {
  throw new Error("the compatibility tests have no network");
};
