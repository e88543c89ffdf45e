package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.codec.containers.MapCodec;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.types.Types;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The map or JsonObject that takes an object's unknown members and writes them back. */
public final class ExtensionData implements ValueWriter {
    /** The map as whose entries the members of a JsonObject are read and written. */
    static final Type NODES_BY_NAME = Types.parameterized(Map.class, String.class, JsonNode.class);

    public final MapCodec maps;
    private final boolean asObject;
    private final boolean repeatsNames;

    /** Jackson's any-setter is called in the order of the input, among the other setters. */
    public final boolean takesEachEntry;

    /** Whether that any-setter is a method, which keeps no map of ours. */
    private final boolean isMethod;

    private final @Nullable Predicate<@Nullable Object> omitted;
    private final Property.@Nullable Source source;

    /** The names of the object's real members, which an entry must not repeat. */
    private final Set<String> taken;

    /** The slot that receives the map, or -1 if it is not read. */
    public final int slot;

    ExtensionData(MapCodec maps, boolean asObject, Property property, Set<String> taken, int slot) {
        Property.Source source = property.source();
        Binding.Read read = property.target() == null ? null : property.target().bound();
        takesEachEntry = read != null && read.role() == Property.Role.EXTENSION_DATA;
        isMethod = takesEachEntry && read != null && read.accessor() instanceof Method;
        this.maps = maps;
        this.asObject = asObject;
        repeatsNames = source != null && source.repeatsNames();
        Binding.Written bound = source == null ? null : source.bound();
        omitted = bound != null && bound.role() == Property.Role.EXTENSION_DATA ? bound.omitted() : null;
        this.source = source;
        this.taken = taken;
        this.slot = slot;
    }

    /** Reads the value after an unknown name. */
    void readEntry(JsonInput in, Frame frame, ReadTable table, boolean refusesDuplicates) {
        String name = in.stringAt(in.nameAt);
        int at = in.nameAt;
        if (isMethod && frame.instance != null && !refusesDuplicates) {
            table.set(
                    slot,
                    frame.instance,
                    Collections.singletonMap(name, maps.values().read(in)),
                    in,
                    at);
            return;
        }
        if (frame.extensionData == null) {
            frame.extensionData = new LinkedHashMap<>();
        }
        if (refusesDuplicates && frame.extensionData.containsKey(name)) {
            throw in.duplicate(in.nameAt);
        }
        Object value = maps.values().read(in);
        frame.extensionData.put(name, value);
        if (takesEachEntry && frame.instance != null) {
            table.set(slot, frame.instance, maps.fromEntries(Collections.singletonMap(name, value)), in, at);
        }
    }

    @Nullable
    Object toMap(Frame frame, JsonInput in, int brace) {
        try {
            return holderOf(frame.extensionData == null ? Map.of() : frame.extensionData);
        } catch (RuntimeException e) {
            throw Rejections.of(e, in, brace);
        }
    }

    /** Returns a value of the member's type with these entries. */
    public @Nullable Object holderOf(Map<String, @Nullable Object> entries) {
        return asObject ? putAll(new JsonObject(), entries) : maps.fromEntries(entries);
    }

    /** Gives an existing object its entries: through the setter, or else into the map that it has. */
    void deliver(Slot target, Object instance, Frame frame, JsonInput in, int brace) {
        if (takesEachEntry && frame.instance != null) {
            return;
        }
        Object existing = target.getter == null ? null : Handles.get(target.getter, instance);
        if (target.setter != null && (existing == null || frame.extensionData != null)) {
            target.set(instance, toMap(frame, in, brace), in, brace);
        } else if (frame.extensionData != null) {
            if (existing == null) {
                throw Definitions.error(
                        instance.getClass().getName(),
                        "its @JsonExtensionData map is null and cannot be set; initialise it, or add a setter");
            }
            try {
                putAll(existing, frame.extensionData);
            } catch (RuntimeException e) {
                throw Rejections.of(e, in, brace);
            }
        }
    }

    /** Adds entries to a map or a JsonObject, and returns that. */
    @SuppressWarnings("unchecked")
    public static Object putAll(Object holder, Map<String, @Nullable Object> entries) {
        if (holder instanceof JsonObject object) {
            entries.forEach((name, value) -> object.set(name, (JsonNode) value));
        } else {
            ((Map<String, @Nullable Object>) holder).putAll(entries);
        }
        return holder;
    }

    @Override
    public int write(JsonOutput out, Object owner, int separator) {
        if (source == null || (source.condition() != null && !source.condition().test(owner))) {
            return separator;
        }
        return writeValue(out, owner, Handles.get(source.getter(), owner), separator);
    }

    @Override
    public @Nullable Getter sureGetter() {
        return source == null || source.condition() != null ? null : source.getter();
    }

    @Override
    public RuntimeException failure(Throwable thrown, Object owner) {
        return Handles.unchecked(thrown);
    }

    @Override
    public int writeValue(JsonOutput out, Object owner, @Nullable Object holder, int separator) {
        if ((holder instanceof JsonObject object ? object.members() : holder) instanceof Map<?, ?> entries) {
            for (Map.Entry<?, ?> entry : maps.inOrder(entries, out.options)) {
                if ((omitted == null || !omitted.test(entry.getValue()))
                        && (!out.omitsCycles || !maps.values().loops(out, entry.getValue()))) {
                    writeEntry(out, owner, entry, separator);
                    separator = ',';
                }
            }
        }
        return separator;
    }

    private void writeEntry(JsonOutput out, Object owner, Map.Entry<?, ?> entry, int separator) {
        try {
            if (!(entry.getKey() instanceof String name) || (!repeatsNames && taken.contains(name))) {
                throw WriteFailure.of("a key of the extension data is null, or the name of a member");
            }
            out.put(separator);
            StringPrinter.write(out, name);
            out.put(':');
            maps.values().forArgument(entry.getValue()).write(out, entry.getValue());
        } catch (RuntimeException e) {
            throw WriteFailure.inMember(e, owner, String.valueOf(entry.getKey()));
        }
    }
}
