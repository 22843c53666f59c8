// One Slurm node on loopback, without authentication, for as long as a test needs it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { createServer } from "node:net";
import { hostname, userInfo } from "node:os";
import { onTestFinished, vi } from "vitest";
import { run, scratch } from "./command.js";

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** Gives the environment in which Slurm's commands reach it. */
export async function startSlurm() {
  const folder = scratch();
  const [host, user, ports] = [hostname().split(".")[0], userInfo().username, await freePorts(2)];
  const places = {
    StateSaveLocation: "state",
    SlurmdSpoolDir: "spool",
    SlurmctldPidFile: "c.pid",
    SlurmdPidFile: "d.pid",
  };
  const settings = {
    ...{
      ClusterName: "psec",
      SlurmctldHost: `${host}(127.0.0.1)`,
      SlurmctldPort: ports[0],
      SlurmdPort: ports[1],
    },
    ...{
      CommunicationParameters: "NoInAddrAny,NoCtldInAddrAny",
      AuthType: "auth/none",
      CredType: "cred/none",
      SlurmUser: user,
      SlurmdUser: user,
    },
    ...{
      ProctrackType: "proctrack/linuxproc",
      SelectType: "select/cons_tres",
      SelectTypeParameters: "CR_CPU",
    },
    ...{
      SlurmdParameters: "config_overrides",
      SchedulerParameters: "batch_sched_delay=0,sched_interval=1",
    },
    ...Object.fromEntries(
      Object.entries(places).map(([name, place]) => [name, folder.path(place)]),
    ),
    NodeName: `${host} NodeAddr=127.0.0.1 CPUs=2`,
    PartitionName: `all Nodes=${host} Default=YES`,
  };
  for (const place of ["state", "spool"]) mkdirSync(folder.path(place));
  folder.write(
    "slurm.conf",
    Object.entries(settings)
      .map((pair) => `${pair.join("=")}\n`)
      .join(""),
  );
  const env = {
    ...process.env,
    PATH: `${process.env.PATH}:/usr/sbin`,
    SLURM_CONF: folder.path("slurm.conf"),
  };
  const daemons = ["slurmctld", "slurmd"].map((name) =>
    spawn(name, ["-D"], { env, stdio: "ignore" }),
  );
  const ended = daemons.map((daemon) => once(daemon, "close"));
  onTestFinished(async () => {
    run("scancel", ["--user", user], { env });
    for (const daemon of daemons) daemon.kill();
    await Promise.all(ended);
  }, 60_000);
  await vi.waitUntil(() => run("sinfo", ["-h", "-o", "%T"], { env }).stdout.trim() === "idle", {
    timeout: 60_000,
    interval: 300,
  });
  return env;
}
