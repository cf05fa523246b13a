package periodica.web.guard;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;

/**
 * The slots and the memory that heavy requests hold, and the line of those that wait for them.
 *
 * <p>Whatever comes free goes to the first in line whom it satisfies. A request that is already computing and needs
 * more memory goes to the front. Such requests could wait for each other for ever, so once nobody is left to give
 * anything back, the latest of them is refused.
 */
final class Capacity {
    private final long memory;
    private final int mostWaiting;
    private final long mostHeldByWaiting;
    private final Deque<Share> line = new ArrayDeque<>();
    private int freeSlots;
    private long claimed;

    /** The shares that hold something and are not in line, so that they will give it back by themselves. */
    private int active;

    /** What a share is for. */
    enum Kind {
        REQUEST,
        /** A round of a batch. It has a place in line however crowded that is, and it ends only when its lines do. */
        ROUND,
        /** A line of a batch, which computes in its round's slot. */
        LINE
    }

    /** What one request holds, and what it is in line for. */
    final class Share {
        private final Kind kind;
        private boolean hasSlot;
        private long bytes;
        private long wanted;
        private long unclaimed;
        private boolean inLine;
        private boolean counted;

        Share(Kind kind) {
            this.kind = kind;
        }

        /**
         * Asks for a slot and this much memory in all, and joins the line if they are not free.
         *
         * @param inUse the memory that the request already uses without a claim, and would keep while it waits
         */
        void ask(long total, long inUse) {
            synchronized (Capacity.this) {
                wanted = total;
                unclaimed = inUse;
                inLine = true;
                recount();
                if (isComputing()) {
                    line.addFirst(this);
                } else {
                    line.addLast(this);
                }
                serve();
                if (inLine && kind == Kind.REQUEST && !hasSlot && isCrowded()) {
                    withdraw();
                }
            }
        }

        /** Waits at most this long, and returns whether the share is still in line. */
        boolean staysInLine(long nanos) throws InterruptedException {
            synchronized (Capacity.this) {
                long end = System.nanoTime() + nanos;
                for (long left = nanos; inLine && left > 0; left = end - System.nanoTime()) {
                    TimeUnit.NANOSECONDS.timedWait(Capacity.this, left);
                }
                return inLine;
            }
        }

        /** Leaves the line, and returns whether what was asked for has been given. */
        boolean withdraw() {
            synchronized (Capacity.this) {
                if (inLine) {
                    line.remove(this);
                    leaveLine();
                }
                return isComputing() && bytes >= wanted;
            }
        }

        /** Gives back the slot, and the memory unless it is to be kept. */
        void giveBack(boolean keepsMemory) {
            synchronized (Capacity.this) {
                hold(false, keepsMemory ? bytes : 0);
                recount();
                serve();
            }
        }

        private boolean isComputing() {
            return hasSlot || kind == Kind.LINE;
        }

        private void hold(boolean slot, long total) {
            freeSlots += (hasSlot ? 1 : 0) - (slot ? 1 : 0);
            claimed += total - bytes;
            hasSlot = slot;
            bytes = total;
        }

        private void leaveLine() {
            inLine = false;
            recount();
            Capacity.this.notifyAll();
        }

        private void recount() {
            boolean counts = kind != Kind.ROUND && !inLine && (hasSlot || bytes > 0);
            active += (counts ? 1 : 0) - (counted ? 1 : 0);
            counted = counts;
        }
    }

    Capacity(int slots, long memory, int mostWaiting, long mostHeldByWaiting) {
        this.freeSlots = slots;
        this.memory = memory;
        this.mostWaiting = mostWaiting;
        this.mostHeldByWaiting = mostHeldByWaiting;
    }

    long memory() {
        return memory;
    }

    synchronized int freeSlots() {
        return freeSlots;
    }

    synchronized int waiting() {
        return line.size();
    }

    synchronized long claimed() {
        return claimed;
    }

    private boolean isCrowded() {
        return line.stream()
                                .filter(share -> share.kind == Kind.REQUEST && !share.hasSlot)
                                .count()
                        > mostWaiting
                || line.stream().mapToLong(share -> share.unclaimed).sum() > mostHeldByWaiting;
    }

    private void serve() {
        for (Iterator<Share> shares = line.iterator(); shares.hasNext(); ) {
            Share share = shares.next();
            if ((share.isComputing() || freeSlots > 0) && claimed - share.bytes + share.wanted <= memory) {
                shares.remove();
                share.hold(share.kind != Kind.LINE, share.wanted);
                share.leaveLine();
            }
        }
        if (active == 0 && !line.isEmpty() && line.getFirst().isComputing()) {
            line.removeFirst().leaveLine();
        }
    }
}
