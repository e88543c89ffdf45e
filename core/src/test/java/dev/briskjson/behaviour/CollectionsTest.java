package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.error.JsonDefinitionException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractQueue;
import java.util.AbstractSequentialList;
import java.util.AbstractSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.TransferQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CollectionsTest extends OnEveryEngine {
    enum Size {
        S,
        M,
        L
    }

    record Point(int x) {}

    static class Tags extends ArrayList<String> {
        @Override
        public boolean add(String tag) {
            if (tag.isEmpty()) {
                throw new IllegalArgumentException("empty");
            }
            return super.add(tag);
        }
    }

    static class Frozen<E> extends AbstractList<E> {
        private final List<E> items;

        Frozen() {
            this(List.of());
        }

        Frozen(Collection<E> items) {
            this.items = List.copyOf(items);
        }

        @Override
        public E get(int index) {
            return items.get(index);
        }

        @Override
        public int size() {
            return items.size();
        }
    }

    static class Sized extends ArrayList<Integer> {
        Sized(int capacity, boolean unused) {
            super(capacity);
        }
    }

    static class Tree extends ArrayList<Tree> {}

    static class Countdown implements Iterable<Integer> {
        private final int from;

        Countdown(int from) {
            this.from = from;
        }

        @Override
        public Iterator<Integer> iterator() {
            return Stream.iterate(from, n -> n > 0, n -> n - 1).iterator();
        }
    }

    record Page(List<Integer> content, int total) implements Listing {
        @Override
        public Iterator<Integer> iterator() {
            return content.iterator();
        }
    }

    interface Listing extends Iterable<Integer> {}

    @JsonPolymorphic(property = "kind")
    sealed interface Branch extends Iterable<Branch> {
        @Override
        default Iterator<Branch> iterator() {
            return Collections.emptyIterator();
        }
    }

    record Twig() implements Branch {}

    @SuppressWarnings("ArrayRecordComponent")
    record Grids(
            int[][] ints,
            String[][][] names,
            List<Point>[] lists,
            long[] longs,
            short[] shorts,
            float[] floats,
            double[] doubles,
            boolean[] flags) {}

    @Test
    @SuppressWarnings("JdkObsolete")
    void everyJdkCollectionKeepsItsOrder() {
        for (Class<?> type : List.of(
                Iterable.class,
                Collection.class,
                List.class,
                Set.class,
                Queue.class,
                Deque.class,
                AbstractCollection.class,
                AbstractList.class,
                AbstractSequentialList.class,
                AbstractSet.class,
                AbstractQueue.class,
                ArrayList.class,
                LinkedList.class,
                Vector.class,
                Stack.class,
                ArrayDeque.class,
                LinkedHashSet.class,
                BlockingQueue.class,
                BlockingDeque.class,
                TransferQueue.class,
                ArrayBlockingQueue.class,
                LinkedBlockingQueue.class,
                LinkedBlockingDeque.class,
                LinkedTransferQueue.class,
                ConcurrentLinkedQueue.class,
                ConcurrentLinkedDeque.class,
                CopyOnWriteArrayList.class,
                CopyOnWriteArraySet.class)) {
            assertRewritten(type, "[3,1,2]", "[3,1,2]");
            assertRewritten(type, "[]", "[]");
        }
    }

    @Test
    void sortedAndHashedCollectionsTakeTheirOwnOrder() {
        for (Class<?> type : List.of(
                SortedSet.class,
                NavigableSet.class,
                TreeSet.class,
                ConcurrentSkipListSet.class,
                HashSet.class,
                ConcurrentHashMap.KeySetView.class)) {
            assertRewritten(type, "[1,2,2,3]", "[1,2,3]");
        }
        assertRewritten(TreeSet.class, "[3,1,2]", "[1,2,3]");
        assertRewritten(PriorityQueue.class, "[2,1]", "[1,2]");
        assertRewritten(PriorityBlockingQueue.class, "[2,1]", "[1,2]");
        assertRoundTrip(web(), EnumSet.of(Size.L, Size.S), new TypeRef<EnumSet<Size>>() {}.type(), "['S','L']");
        assertRoundTrip(web(), EnumSet.noneOf(Size.class), new TypeRef<EnumSet<Size>>() {}.type(), "[]");
    }

    @Test
    @SuppressWarnings("JdkObsolete")
    void stacksAndDequesKeepTheirTop() {
        Stack<Integer> stack = new Stack<>();
        Deque<Integer> deque = new ArrayDeque<>();
        List.of(1, 2).forEach(stack::push);
        List.of(1, 2).forEach(deque::push);
        assertThat(web().serialize(List.of(stack, deque))).isEqualTo("[[1,2],[2,1]]");
        assertThat(web().deserialize("[1,2]", new TypeRef<Stack<Integer>>() {}).pop())
                .isEqualTo(2);
        assertThat(web().deserialize("[2,1]", new TypeRef<Deque<Integer>>() {}).pop())
                .isEqualTo(2);
    }

    @Test
    @SuppressWarnings("DoubleBraceInitialization")
    void viewsAndHiddenClassesAreWritten() {
        JsonSerializer json = web();
        for (Object one : List.of(
                List.of(1),
                Set.of(1),
                Arrays.asList(1),
                Collections.singleton(1),
                Collections.nCopies(1, 1),
                Collections.unmodifiableCollection(List.of(1)),
                Collections.synchronizedList(List.of(1)),
                Collections.checkedSet(Set.of(1), Integer.class),
                List.of(0, 1).subList(1, 2),
                Map.of(1, 2).keySet(),
                new TreeMap<>(Map.of(2, 1)).values(),
                new TreeSet<>(Set.of(1)).descendingSet(),
                Stream.of(1).toList(),
                new ArrayList<Integer>() {
                    {
                        add(1);
                    }
                })) {
            assertThat(json.serialize(one)).isEqualTo("[1]");
            assertThat(json.serialize(one, one.getClass())).isEqualTo("[1]");
        }
        assertThat(json.serialize(EnumSet.of(Size.M))).isEqualTo(json("['M']"));
    }

    @Test
    void nullElementsAreKeptOrRefused() {
        assertRewritten(List.class, "[null,1,null]", "[null,1,null]");
        assertRewritten(Set.class, "[null,1]", "[null,1]");
        assertReadError(
                web(),
                "[[1,null]]",
                new TypeRef<List<ArrayDeque<Integer>>>() {}.type(),
                "the array must not hold null at $[0] (line 1, column 2)");
        assertReadError(
                web(), "[1,null]", int[].class, "expected an integer but found null at $[1] (line 1, column 4)");
    }

    @Test
    void whatCanNeverBeSortedIsTheTypesFault() {
        assertThatThrownBy(() -> web().deserialize("[{}]", new TypeRef<SortedSet<Point>>() {}))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageEndingWith("Point is not Comparable; make it so, or declare a type that does not sort");
        assertReadError(web(), "[1,'a']", TreeSet.class, "the value is not valid at $ (line 1, column 1)");
    }

    @Test
    void aUsersCollectionIsFilledThroughItsOwnAdd() {
        assertRewritten(Tags.class, "['a','b']", "['a','b']");
        assertReadError(web(), "['']", Tags.class, "the value is not valid at $ (line 1, column 1)");
        assertRewritten(Tree.class, "[[],[[]]]", "[[],[[]]]");
    }

    @Test
    void anImmutableCollectionIsCopied() {
        assertRoundTrip(
                web(), new Frozen<>(List.of(new Point(1))), new TypeRef<Frozen<Point>>() {}.type(), "[{'x':1}]");
    }

    @Test
    void aCollectionWithoutAUsableConstructorIsOnlyWritten() {
        assertThat(web().serialize(new Sized(1, true))).isEqualTo("[]");
        assertThatThrownBy(() -> web().deserialize("[]", Sized.class))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessage(
                        Sized.class.getName()
                                + " cannot be read: give it a constructor that takes nothing or a Collection, declare a List, or register a converter");
    }

    @Test
    void arraysHaveAnyRank() {
        String text =
                "{'ints':[[1,2],[],null,[3]],'names':[[['a',null]]],'lists':[[{'x':1}]],'longs':[-9223372036854775808],"
                        + "'shorts':[-1],'floats':[0.1,-0.0],'doubles':[1.0E-7],'flags':[true,false]}";
        assertRewritten(Grids.class, text, text);
        assertThat(web().deserialize(json(text), Grids.class).lists()[0]).containsExactly(new Point(1));
        int[] many = IntStream.range(0, 1000).toArray();
        assertThat(web().deserialize(Arrays.toString(many), int[].class)).isEqualTo(many);
        assertThat(web().serialize(new Object[] {1, "a", new Point[] {new Point(2)}}))
                .isEqualTo(json("[1,'a',[{'x':2}]]"));
    }

    @Test
    void whatOnlyIteratesIsAnArray() {
        Iterable<Integer> lambda = () -> List.of(2, 1).iterator();
        for (Object value : List.of(
                lambda,
                new Countdown(2),
                List.of(2, 1).iterator(),
                Stream.of(2, 1),
                IntStream.of(2, 1),
                LongStream.of(2, 1).map(n -> n))) {
            assertThat(web().serialize(value)).isEqualTo("[2,1]");
        }
        assertThat(web().serialize(lambda, Iterable.class)).isEqualTo("[2,1]");
        assertThat(web().serialize(new Countdown(2), Iterable.class)).isEqualTo("[2,1]");
        for (Class<?> type : List.of(Iterator.class, Stream.class, IntStream.class, LongStream.class)) {
            assertRewritten(type, "[2,1]", "[2,1]");
        }
        assertRewritten(DoubleStream.class, "[0.5]", "[0.5]");
    }

    @Test
    void anIterableWithMembersIsAnObjectWhateverIsDeclared() {
        Page page = new Page(List.of(1), 9);
        assertRoundTrip(web(), page, "{'content':[1],'total':9}");
        assertRoundTrip(web(), new Twig(), Branch.class, "{'kind':'Twig'}");
        assertThat(web().serialize(page, Listing.class)).isEqualTo(json("{'content':[1],'total':9}"));
        assertThat(web().serialize(page, new TypeRef<Iterable<Integer>>() {}))
                .isEqualTo(json("{'content':[1],'total':9}"));
    }

    @Test
    void aStreamIsWrittenAsItIsProducedAndThenClosed() {
        ByteArrayOutputStream target = new ByteArrayOutputStream();
        AtomicBoolean closed = new AtomicBoolean();
        Stream<Boolean> hasSent =
                IntStream.range(0, 50_000).mapToObj(n -> target.size() > 0).onClose(() -> closed.set(true));
        web().serialize(hasSent, target);
        assertThat(target.toString(StandardCharsets.UTF_8))
                .startsWith("[false,")
                .endsWith(",true]");
        assertThat(closed).isTrue();
    }

    private void assertRewritten(Class<?> type, String read, String written) {
        JsonSerializer json = web();
        Object value = json.deserialize(json(read), type);
        assertThat(value).isInstanceOf(type);
        assertThat(json.serialize(value, type)).as(type.getName()).isEqualTo(json(written));
    }
}
