"""Random scenarios by processes that break the rules: wrong counts, short reads, bad objects, sudden exits."""

from guest import Guest, record
from random_scenario import DISTURBED_BY_PRINTING, Process, Scenario, Thread

FILES = ("state", "stats", "transactions", "transaction_log", "failed_transaction_log")


class RoughScenario(Scenario):
    def __init__(self, seed: int, guest: Guest) -> None:
        super().__init__(seed, guest)
        self.lines = [f"# Rough scenario, seed {seed}."]
        self.mix["rough"] = self.random.choice((0.15, 0.3, 0.5))
        self.mix["freeze"] = self.random.choice((0, 0.03, 0.08))
        # Few sizes make many gaps of one size, and large ones fill the buffer.
        self.sizes = self.random.choice(((0, 8, 16), (0, 1000, 2000), (4096, 8192, 24), (30000, 2000, 0)))

    def pick(self, *choices):
        return self.random.choice(choices)

    def ambiguous_sizes(self) -> set[int]:
        return set()

    def flat_object(self, process: Process) -> str:
        if self.chance(0.3):
            node = process.pid + self.random.randint(4, 6)
            flags = self.pick(0, 0x5, 0x113, 0x17F, 0x1100)
            return f"{self.pick('', 'weak_')}binder:0x{node}0:0x{node}c:{flags:#x}"
        return super().flat_object(process)

    def tree(self) -> list[str]:
        objects = ["ptr:48"]
        for index in range(1, self.random.randint(2, 5)):
            parent, offset = self.pick(0, 0, index - 1, index), self.pick(*[8 * index] * 6, 0, 2, 4, 44, 48)
            files = "".join(f":{self.pick('a', 'b', 'c', 'd', 'bad')}" for _ in range(self.pick(0, 1, 2)))
            objects.append(self.pick(f"ptr:{self.pick(0, 5, 48, 48)}:{parent}:{offset}", f"fda:{parent}:{offset}{files}"))
        return objects

    def payload(self, process: Process, flags: int) -> tuple[str, str]:
        if self.chance(0.4):
            return super().payload(process, flags)
        text = f"code={self.pick(1, 2)} flags={flags:#x} size={self.pick(*self.sizes)}"
        if self.chance(0.15):
            extra = self.pick("", "", "", "", " extra=48", " extra=100", " extra=-8")
            return "_SG", f"{text} pad={self.pick(0, 4, 8, 8, 8)} objects={','.join(self.tree())}{extra}"
        if self.chance(0.1):
            wrong = self.pick("offsets=24,0", "offsets=0,2", "offsets=0,9999999", "offsets_size=12", "offsets_size=24",
                              "offsets_size=-1", "offsets=0,0")
            return "", f"{text} objects={self.flat_object(process)},{self.flat_object(process)} {wrong}"
        return "", text

    def rough_command(self, process: Process) -> str:
        handle, cookie = self.pick(0, 1, *process.handles()), self.pick("0xa", "0xb")
        node = process.pid + self.random.randint(1, 6)
        return self.pick(
            *[f"BC_{self.pick('ACQUIRE', 'RELEASE', 'INCREFS', 'DECREFS')} {handle}"] * 3,
            *[f"BC_{self.pick('REQUEST', 'CLEAR')}_{self.pick('DEATH', 'FREEZE')}_NOTIFICATION {handle} {cookie}"] * 4,
            f"BC_{self.pick('DEAD_BINDER', 'FREEZE_NOTIFICATION')}_DONE {cookie}",
            f"BC_{self.pick('ACQUIRE', 'INCREFS')}_DONE 0x{node}0 {self.pick(f'0x{node}c', '0x1')}",
            f"BC_{self.pick('ENTER', 'REGISTER', 'EXIT')}_LOOPER",
            f"BC_FREE_BUFFER {self.pick(0, 8, 16, 24, *process.buffers)}",
            f"BC_TRANSACTION handle={handle} flags={self.pick(0, 0, 1, 0x41)} size={self.pick(*self.sizes)}",
            f"BC_REPLY flags={self.pick(0, 1, 0x20)} size={self.pick(*self.sizes)}")

    def misbehave(self, thread: Thread, process: Process) -> None:
        other = self.pick(*self.processes)
        if thread.asleep:
            self.step(f"{thread.tid} interrupt" if self.chance(0.7) else f"{process.pid} flush")
        elif self.chance(0.6):
            commands = [self.rough_command(process) for _ in range(self.random.randint(1, 3))]
            read = self.pick([], ["read"], ["read"], [f"read {self.pick(4, 76, 80, 84, 100)}"])
            self.step(f"{thread.tid} {' ; '.join(commands + read)}")
        else:
            # No poll: the kernel sleeps while it releases a thread that has polled, so a later kill would race.
            self.step(f"{thread.tid} " + self.pick(
                "nice", "nice", f"nice {self.random.randint(-22, 22)}", "BINDER_GET_EXTENDED_ERROR",
                "BINDER_THREAD_EXIT", f"BINDER_GET_FROZEN_INFO {other}", "BINDER_SET_CONTEXT_MGR", "read",
                f"BINDER_FREEZE {other} {self.pick(0, 0, 1)} {self.pick(0, 900000)}"))

    def act(self) -> None:
        if self.chance("rough"):
            thread = self.pick(*self.threads.values())
            self.misbehave(thread, self.processes[thread.tid // 1000 * 1000])
        elif self.chance(0.03):
            self.step(f"debugfs {self.pick(*FILES)}")
        else:
            super().act()


def generate(seed: int) -> str:
    with Guest() as guest:
        transcript = RoughScenario(seed, guest).play()
    # What follows a debugfs file that changed the kernel's state is of no use, but all before it is.
    if disturbed := DISTURBED_BY_PRINTING.search(transcript):
        transcript = transcript[:transcript.rindex("\ndebugfs ", 0, disturbed.start()) + 1]
    if record(transcript) != transcript:
        raise ValueError("the kernel answered differently the second time")
    return transcript
