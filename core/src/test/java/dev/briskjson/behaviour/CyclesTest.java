package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.Cycles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CyclesTest extends OnEveryEngine {
    static class Node {
        public String name = "n";
        public Node parent;
        public List<Node> children = new ArrayList<>();
    }

    private static Node family() {
        Node root = new Node();
        Node child = new Node();
        child.parent = root;
        child.children.add(child);
        root.children.add(child);
        return root;
    }

    @Test
    void aCycleFailsWithItsPath() {
        assertThatThrownBy(() -> web().serialize(family()))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage("found a cycle (write.cycles): the value of $ appears again at $.children[0].parent");
    }

    @Test
    void orIsCutInOneOfThreeWays() {
        String start = "{'name':'n','parent':null,'children':[{'name':'n',";
        assertWritten(Cycles.WRITE_NULL, family(), start + "'parent':null,'children':[null]}]}");
        assertWritten(Cycles.WRITE_EMPTY, family(), start + "'parent':{},'children':[{}]}]}");
        assertWritten(Cycles.OMIT, family(), start + "'children':[]}]}");
    }

    record Leaf(int a) {}

    @Test
    void aSharedValueIsNoCycle() {
        Leaf leaf = new Leaf(1);
        for (Cycles cycles : Cycles.values()) {
            assertWritten(cycles, List.of(leaf, leaf), "[{'a':1},{'a':1}]");
        }
    }

    static class Links {
        public Object owner;
        public Optional<Object> maybe;
    }

    static class Holder {
        @JsonFlatten
        public Links links = new Links();

        @JsonExtensionData
        public Map<String, Object> rest = new HashMap<>();
    }

    @Test
    void aCycleIsFoundThroughFlattenedMembersOptionalsAndExtensionData() {
        Holder holder = new Holder();
        holder.links.owner = holder;
        holder.links.maybe = Optional.of(holder);
        holder.rest.put("self", holder);
        assertWritten(Cycles.WRITE_NULL, holder, "{'owner':null,'maybe':null,'self':null}");
        assertWritten(Cycles.OMIT, holder, "{}");
        assertThatThrownBy(() -> web().serialize(holder))
                .hasMessage("found a cycle (write.cycles): the value of $ appears again at $.owner");
    }

    private void assertWritten(Cycles cycles, Object value, String expected) {
        assertThat(web(o -> o.cycles(cycles)).serialize(value)).isEqualTo(json(expected));
    }
}
