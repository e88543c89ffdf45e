package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.objects.ExtensionData;
import dev.briskjson.internal.codec.objects.ObjectShape;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.tree.JsonObject;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The extension data of a class, which a patch changes as it does a map. */
final class PatchedEntries {
    final ExtensionData data;
    final PatchedMember member;
    private final ObjectMerger owner;
    private final Mergers mergers;

    PatchedEntries(ObjectMerger owner, ExtensionData data, Mergers mergers) {
        this.owner = owner;
        this.data = data;
        this.mergers = mergers;
        member = owner.members[data.slot];
    }

    /** Returns the entries of a map or a JsonObject with the changes. */
    Map<String, @Nullable Object> merged(
            @Nullable Object holder, Map<String, @Nullable Change> changes, Patching patching) {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        if (holder instanceof JsonObject object) {
            object.members().forEach((name, node) -> entries.put(name, node.deepCopy()));
        } else if (holder instanceof Map<?, ?> map) {
            map.forEach((name, value) -> entries.put((String) name, value));
        }
        MapMerger.applyTo(entries, changes, patching);
        return entries;
    }

    /** Works out the entries of an object that exists, and returns what gives them to it. */
    Runnable update(Object instance, Map<String, @Nullable Change> changes, Patching patching, int brace) {
        Object holder = data.takesEachEntry ? written(instance) : member.presentValue(instance);
        Map<String, @Nullable Object> entries = merged(holder, changes, patching);
        boolean hasSetter = member.slot.setter != null || member.slot.parameter >= 0;
        if (hasSetter && (!data.takesEachEntry || member.slot.parameter >= 0)) {
            Object whole = data.holderOf(entries);
            return () -> owner.set(data.slot, instance, whole, patching, brace);
        } else if (holder == null && !hasSetter) {
            throw new Mergers.Refusing(member.property.label(), "its map is null and has no setter").error();
        }
        entries.keySet().retainAll(changes.keySet());
        return () -> {
            changes.keySet().stream().filter(name -> !entries.containsKey(name)).forEach(name -> remove(holder, name));
            if (hasSetter) {
                owner.loose.set(data.slot, instance, data.holderOf(entries), patching.in(), brace);
            } else {
                ExtensionData.putAll(Objects.requireNonNull(holder), entries);
            }
        };
    }

    private static void remove(@Nullable Object holder, String name) {
        if (holder instanceof JsonObject object) {
            object.remove(name);
        } else if (holder instanceof Map<?, ?> map) {
            map.remove(name);
        }
    }

    /** Jackson's any-setter does not say where the entries go, but the any-getter does. */
    private @Nullable Object written(Object instance) {
        Type type = owner.loose.plan.shape().members().type();
        if (mergers.context.reversed().codec(type, Style.PLAIN, null).shape() instanceof ObjectShape shape) {
            for (Property property : shape.members().properties()) {
                if (property.role() == Property.Role.EXTENSION_DATA && property.source() != null) {
                    return Handles.get(property.source().getter(), instance);
                }
            }
        }
        return member.property.declaration().field == null ? null : member.presentValue(instance);
    }
}
