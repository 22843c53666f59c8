/** The text of each file under models/, by its path there. The build makes it. */
declare module "psec:library" {
  const library: Readonly<Record<string, string | undefined>>;
  export default library;
}
