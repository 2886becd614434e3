package org.tesserafem.cli.internal.command;

/** Every option of any command. */
enum Option {
  OUT_FOLDER("--out", "DIR", "Where the results go. Default: out/ and the input's name."),
  OUT_FILE("--out", "FILE", "Convert the mesh to FILE, which ends in .vtu or .msh."),
  SUBDOMAINS("--subdomains", "P", "Default: one per core, fewer for a tiny problem."),
  PARTS("--subdomains", "P", "Partition the mesh, and report the cut and the balance."),
  PARTITIONER("--partitioner", "NAME", "How to partition. Default: as a run would."),
  MEMBERS("--members", "M", "Run on M Hazelcast members, started on this machine."),
  CLUSTER("--cluster", "HOST:PORT,...", "Run on members that are up. It needs TESSERA_SECRET."),
  BIND("--bind", "HOST:PORT", "Where to listen. Default: 127.0.0.1:5701."),
  JOIN("--join", "HOST:PORT,...", "Members of the cluster to join. Default: found one."),
  PATIENCE(
      "--patience", "SECONDS", "How long a member may be silent before it is lost. Default: 10."),
  SET("--set", "KEY=VALUE", "Override a key, as in solver.tolerance=1e-10. Repeatable."),
  RESUME("--resume", "", "Go on from the checkpoint of a transient run in the output folder."),
  PLUGINS("--plugins", "JAR", "Load more models, elements or preconditioners. Repeatable."),
  FULL("--full", "", "Run the published sizes. Without it, a study takes under a minute."),
  MERGE("--merge", "", "Merge coincident nodes first."),
  JSON("--json", "", "Print JSON instead of text.");

  final String flag;

  /** What the help calls the value; empty for a switch. */
  final String value;

  final String help;

  Option(String flag, String value, String help) {
    this.flag = flag;
    this.value = value;
    this.help = help;
  }
}
