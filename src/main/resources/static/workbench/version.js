// The build fills this in.
export const VERSION = "@project.version@";
