package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonOnly;
import dev.briskjson.annotation.JsonOrder;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"unused", "EffectivelyPrivate"})
class MembersTest extends OnEveryEngine {
    static class Mixed {
        public static int counter = 1;
        public transient int cache = 2;
        public int open = 3;
        public final int fixed = Integer.parseInt("4");
        private int hidden = 5;
        private int filled = 6;
        private int sink;

        public int getFilled() {
            return filled;
        }

        public void setInput(int input) {
            sink = input;
        }

        public int getOutput() {
            return sink;
        }

        public static int getCounter() {
            return counter;
        }

        public boolean isolated() {
            return true;
        }

        public int get_state() {
            return 0;
        }

        int getPackaged() {
            return hidden;
        }
    }

    @Test
    void membersAreThePublicFieldsAndAccessors() {
        Mixed read = web().deserialize(
                        json("{'counter':9,'cache':9,'open':9,'fixed':9,'hidden':9,'filled':8,'input':7,'output':9}"),
                        Mixed.class);
        assertThat(web().serialize(read)).isEqualTo(json("{'open':9,'fixed':4,'filled':8,'output':7}"));
        assertThat(List.of(Mixed.counter, read.cache, read.hidden)).containsExactly(1, 2, 5);
    }

    @Test
    void aComputedGettersNameIsSkippedEvenWhereUnknownMembersFail() {
        assertThat(strict().deserialize(json("{'output':{'a':[1]},'fixed':1}"), Mixed.class)
                        .getOutput())
                .isZero();
        assertReadError(
                strict(),
                "{'hidden':1}",
                Mixed.class,
                "the member is not known (read.unknown-members) at $.hidden (line 1, column 2)");
    }

    static class Spelt {
        private int xAxis;
        private int yAxis;
        private String mName;

        public int getXAxis() {
            return xAxis;
        }

        public void setXAxis(int value) {
            xAxis = value;
        }

        public int getyAxis() {
            return yAxis;
        }

        public String getName() {
            return mName;
        }

        public void setName(String name) {
            mName = name;
        }
    }

    @Test
    void aMemberIsNamedAfterItsFieldOrElseItsAccessor() {
        assertSame("{'xAxis':1,'yAxis':2,'name':'n'}", Spelt.class);
    }

    static class Flags {
        private boolean isOpen;
        private Boolean isPaid;
        private Boolean isSent;

        public boolean isOpen() {
            return isOpen;
        }

        public void setOpen(boolean open) {
            isOpen = open;
        }

        public Boolean getPaid() {
            return isPaid;
        }

        public void setPaid(Boolean paid) {
            isPaid = paid;
        }

        public Boolean getIsSent() {
            return isSent;
        }

        public void setIsSent(Boolean sent) {
            isSent = sent;
        }
    }

    record Door(boolean isOpen) {}

    @Test
    void flagsWorkWithTheAccessorsThatToolsGenerate() {
        assertSame("{'open':true,'paid':true,'isSent':true}", Flags.class);
        assertThat(general().serialize(general().deserialize(json("{'isOpen':true,'isPaid':false}"), Flags.class)))
                .isEqualTo(json("{'open':true,'paid':false,'isSent':null}"));
        assertRoundTrip(web(), new Door(true), "{'isOpen':true}");
    }

    static class Guarded {
        private String name;
        private int mSize;

        public String getName() {
            return name;
        }

        protected void setName(String name) {
            this.name = name.strip();
        }

        public int getSize() {
            return mSize;
        }

        private void setSize(int size) {
            mSize = size;
        }

        void setExtra(int value) {
            mSize += value;
        }
    }

    @Test
    void aMembersSetterIsUsedEvenIfItIsNotPublic() {
        assertThat(web().serialize(web().deserialize(json("{'name':' n ','size':1,'extra':1}"), Guarded.class)))
                .isEqualTo(json("{'name':'n','size':2}"));
    }

    static class TwoGetters {
        public boolean isActive() {
            return true;
        }

        public String getActive() {
            return "Y";
        }

        public int getSize() {
            return 1;
        }
    }

    @Test
    void getBeatsIs() {
        assertThat(web().serialize(new TwoGetters())).isEqualTo(json("{'active':'Y','size':1}"));
    }

    static class Shown {
        private int count;
        private DayOfWeek day;
        private String note;
        private Thread worker;

        public long getCount() {
            return count;
        }

        public String getDay() {
            return day.name();
        }

        public Optional<String> getNote() {
            return Optional.ofNullable(note);
        }

        public boolean getWorker() {
            return worker != null;
        }
    }

    @Test
    void aFieldIsFilledEvenWhereItsGetterShowsAnotherType() {
        assertThat(web().serialize(web().deserialize(json("{'count':2,'day':'MONDAY','note':'n'}"), Shown.class)))
                .isEqualTo(json("{'count':2,'day':'MONDAY','note':'n','worker':false}"));
    }

    static class Entity<I> {
        private I id;

        public I getId() {
            return id;
        }

        public void setId(I id) {
            this.id = id;
        }
    }

    interface Labelled {
        default String getLabel() {
            return "l";
        }
    }

    static class Product extends Entity<Long> implements Labelled {
        private int size;

        @Override
        public void setId(Long id) {
            super.setId(id);
        }

        public int getSize() {
            return size;
        }

        public Product setSize(int size) {
            this.size = size;
            return this;
        }

        public void setSize(String size) {
            throw new AssertionError(size);
        }
    }

    @Test
    void inheritedMembersComeFirstAndTheFittingOverloadIsUsed() {
        assertSame("{'id':1,'size':2,'label':'l'}", Product.class);
        assertThat(web().deserialize(json("{'id':1}"), Product.class).getId()).isEqualTo(1L);
    }

    static class Computed {
        public int getZ() {
            return 1;
        }

        public int getA() {
            return 2;
        }

        public int getM() {
            return 3;
        }
    }

    record Ordered(
            int a,
            @JsonOrder(1) int b,
            int c,
            @JsonOrder(-1) int d) {}

    @Test
    void orderIsThatOfDeclarationUnlessMarked() {
        assertThat(web().serialize(new Computed())).isEqualTo(json("{'z':1,'a':2,'m':3}"));
        assertRoundTrip(web(), new Ordered(1, 2, 3, 4), "{'d':4,'a':1,'c':3,'b':2}");
    }

    sealed interface Identified {
        @JsonOrder(-1)
        String id();
    }

    record Tag(int weight, String id) implements Identified {
        @JsonOrder(1)
        public int doubled() {
            return 2 * weight;
        }
    }

    @Test
    void anAnnotatedPublicMethodIsAMemberWhateverItsName() {
        assertRoundTrip(web(), new Tag(2, "t"), "{'id':'t','weight':2,'doubled':4}");
    }

    @Test
    void anAnonymousClassIsWritten() {
        Object value = new Object() {
            public final String name = "a";
        };
        assertThat(web().serialize(value)).isEqualTo(json("{'name':'a'}"));
    }

    record Marked(@JsonOnly int a, int b) {}

    @JsonOnly
    static class OptIn {
        @JsonOnly
        private int a;

        @JsonName("B")
        public int b;

        public int c;
    }

    @Test
    void onlyTheMarkedMembersCount() {
        assertThat(web().serialize(new Marked(1, 2))).isEqualTo(json("{'a':1}"));
        assertThat(strict().deserialize(json("{'a':1,'b':2}"), Marked.class)).isEqualTo(new Marked(1, 0));
        OptIn read = web().deserialize(json("{'a':1,'B':2,'c':3}"), OptIn.class);
        assertThat(web().serialize(read)).isEqualTo(json("{'a':1,'B':2}"));
        assertThat(read.c).isZero();
    }

    private void assertSame(String text, Class<?> type) {
        assertThat(general().serialize(strict().deserialize(json(text), type))).isEqualTo(json(text));
    }
}
