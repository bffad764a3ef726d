package org.ruleproof.core.dataflow;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Value;

/**
 * Gives each sequence of tokens that one flow has held a number, so that a configuration stores
 * that alone. Queues share their storage, and each change to one is worked out only once.
 */
final class Queues {
  static final int EMPTY = 0;

  private static final int UNKNOWN = -1;
  private static final long BASE = 0x9E3779B97F4A7C15L;

  /** {@code BASE * INVERSE} is 1 in the arithmetic of {@code long}. */
  private static final long INVERSE = 0xF1DE83E19937733DL;

  final Flow flow;
  final Tokens tokens = new Tokens();

  private final boolean isQueue;

  /** Of a flow that is no queue, how many tokens have the queue that holds them alone. */
  private int alone;

  private final List<Queue> queues = new ArrayList<>();
  private final ObjectOpenHashSet<Queue> distinct = new ObjectOpenHashSet<>();

  /** Holds the pushes after the first, which the queue itself remembers. */
  private final Long2IntOpenHashMap otherPushes = new Long2IntOpenHashMap();

  /**
   * A stretch of an array, whose cells are filled once and never changed. Its hash is a polynomial,
   * which can be extended at one end and shortened at the other.
   */
  private static final class Queue {
    final Value[] storage;
    final int from;
    final int to;
    final long hash;
    int number = UNKNOWN;
    int head = UNKNOWN;
    int popped = UNKNOWN;
    int pushedToken = UNKNOWN;
    int pushed = UNKNOWN;

    Queue(Value[] storage, int from, int to, long hash) {
      this.storage = storage;
      this.from = from;
      this.to = to;
      this.hash = hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Queue that
          && hash == that.hash
          && ((storage == that.storage && from == that.from && to == that.to)
              || Arrays.equals(storage, from, to, that.storage, that.from, that.to));
    }

    @Override
    public int hashCode() {
      return Long.hashCode(hash);
    }
  }

  Queues(Flow flow) {
    this.flow = flow;
    this.isQueue = flow.declared().isQueue();
    intern(new Queue(new Value[0], 0, 0, 0));
  }

  ListValue contents(int number) {
    Queue queue = queues.get(number);
    return ListValue.sharing(queue.storage, queue.from, queue.to);
  }

  int size(int number) {
    Queue queue = queues.get(number);
    return queue.to - queue.from;
  }

  /** The number of the first token of a queue that has one. */
  int head(int number) {
    Queue queue = queues.get(number);
    return queue.head != UNKNOWN ? queue.head : learnHead(queue);
  }

  int pop(int number) {
    Queue queue = queues.get(number);
    return queue.popped != UNKNOWN ? queue.popped : learnPop(queue);
  }

  /** Adds a token to a queue; on any other flow, it replaces what is there. */
  int write(int number, int token) {
    if (!isQueue) {
      // Here the queue of a token is the one after it, as the empty one comes first.
      return token < alone ? token + 1 : learnAlone(token);
    }
    Queue queue = queues.get(number);
    int pushed =
        queue.pushedToken == token ? queue.pushed : otherPushes.get((long) number << 32 | token);
    return pushed != EMPTY ? pushed : learnPush(queue, token);
  }

  private int learnHead(Queue queue) {
    queue.head = tokens.number(queue.storage[queue.from]);
    return queue.head;
  }

  private int learnPop(Queue queue) {
    long hash = (queue.hash - code(head(queue.number))) * INVERSE;
    queue.popped = intern(new Queue(queue.storage, queue.from + 1, queue.to, hash));
    return queue.popped;
  }

  private int learnAlone(int token) {
    for (; alone <= token; alone++) {
      intern(extended(queues.get(EMPTY), alone));
    }
    return token + 1;
  }

  private int learnPush(Queue queue, int token) {
    int pushed = intern(extended(queue, token));
    if (queue.pushedToken == UNKNOWN) {
      queue.pushedToken = token;
      queue.pushed = pushed;
    } else {
      otherPushes.put((long) queue.number << 32 | token, pushed);
    }
    return pushed;
  }

  private Queue extended(Queue queue, int token) {
    Value value = tokens.value(token);
    int size = queue.to - queue.from;
    long hash = queue.hash + code(token) * power(size);
    Value[] storage = queue.storage;
    if (queue.to < storage.length && (storage[queue.to] == null || storage[queue.to] == value)) {
      storage[queue.to] = value;
      return new Queue(storage, queue.from, queue.to + 1, hash);
    }
    Value[] copy = new Value[size + size / 2 + 2];
    System.arraycopy(storage, queue.from, copy, 0, size);
    copy[size] = value;
    return new Queue(copy, 0, size + 1, hash);
  }

  private int intern(Queue candidate) {
    Queue queue = distinct.addOrGet(candidate);
    if (queue.number == UNKNOWN) {
      queue.number = queues.size();
      queues.add(queue);
    }
    return queue.number;
  }

  private static long code(int token) {
    return HashCommon.murmurHash3(token + 1L);
  }

  private static long power(int exponent) {
    long result = 1;
    long square = BASE;
    for (int rest = exponent; rest > 0; rest >>= 1, square *= square) {
      result *= (rest & 1) == 1 ? square : 1;
    }
    return result;
  }
}
