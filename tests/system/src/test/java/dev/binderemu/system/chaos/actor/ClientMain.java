package dev.binderemu.system.chaos.actor;

import dev.binderemu.runtime.BinderContext;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.system.chaos.journal.Event.Kind;
import dev.binderemu.system.chaos.journal.Journal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;

/** Calls every server in each context until it is told to {@code finish}. Any other command has it settle. */
public final class ClientMain {
    private static final int THREADS_PER_CONTEXT = 3;

    private final Journal journal;
    private final List<Target> targets = new ArrayList<>();
    private final List<Caller> callers = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();

    private ClientMain(Journal journal) {
        this.journal = journal;
    }

    /** The arguments are its name, its journal's number, a seed and the calls that it starts in a second. */
    public static void main(String[] args) throws Exception {
        Actor actor = new Actor();
        ClientMain client = new ClientMain(Actor.journal(args[1]));
        Random seeds = new Random(Long.parseLong(args[2]));
        double pace = Double.parseDouble(args[3]) / Actor.CONTEXTS.size() / THREADS_PER_CONTEXT;
        Actor.CONTEXTS.forEach(context -> client.start(ProcessState.self().context(context), seeds, pace));
        actor.obey(words -> words[0].equals("finish") ? client.finish() : client.settle());
    }

    private void start(BinderContext context, Random seeds, double pace) {
        List<Target> servers =
                Actor.SERVERS.stream().map(name -> new Target(name, journal)).toList();
        targets.addAll(servers);
        for (int count = 0; count < THREADS_PER_CONTEXT; count++) {
            Caller caller = new Caller(servers, journal, seeds.nextLong(), pace);
            Thread thread = new Thread(() -> context.run(caller), "caller-" + context.name() + "-" + count);
            callers.add(caller);
            threads.add(thread);
            thread.start();
        }
    }

    /** Answers whether the calls went through shared memory. */
    private boolean settle() {
        callers.stream().map(Caller::settle).toList().forEach(CompletableFuture::join);
        targets.forEach(Target::awaitNotices);
        journal.write(Kind.SETTLED, 0, 0);
        return Actor.CONTEXTS.stream()
                .allMatch(context -> ProcessState.self().context(context).usesSharedMemory());
    }

    private boolean finish() throws InterruptedException {
        callers.forEach(Caller::stop);
        for (Thread thread : threads) {
            thread.join();
        }
        return true;
    }
}
