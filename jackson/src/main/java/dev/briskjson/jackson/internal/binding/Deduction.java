package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.contract.Subtype;
import dev.briskjson.internal.contract.Tagging;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the classes out of Jackson's type deserializer for {@code DEDUCTION}, and checks that it goes by the names that we would. */
final class Deduction {
    static final String WRITER = "AsDeductionTypeSerializer";

    private final BindingSetup setup;
    private final Class<?> raw;
    private final JacksonObject reader;

    /** For each class, a bit for each of its names. */
    private final Map<Class<?>, BitSet> fingerprints = new TreeMap<>(Comparator.comparing(Class::getName));

    Deduction(BindingSetup setup, Class<?> raw, JacksonObject reader) {
        this.setup = setup;
        this.raw = raw;
        this.reader = reader.require("AsDeductionTypeDeserializer")
                .requireOnly(TypeIds.READER_FIELDS + " fieldBitIndex propertyBitIndex subtypeFingerprints");
        reader.part("getTypeIdResolver()").require("ClassNameIdResolver");
        ((Map<?, ?>) reader.part("subtypeFingerprints").target())
                .forEach((bits, name) -> fingerprints.put(load((String) name), (BitSet) bits));
    }

    private Class<?> load(String name) {
        try {
            return Class.forName(name, false, raw.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new NotRecognised("its subtype " + name + " comes from another class loader");
        }
    }

    ClassShape.Family family(@Nullable Class<?> fallback) {
        Subtype own = null;
        List<Subtype> subtypes = new ArrayList<>();
        List<Subtype> others = new ArrayList<>();
        for (Class<?> each : fingerprints.keySet()) {
            JacksonObject writer = setup.mapper().typing(each, false);
            NotRecognised.unless(
                    writer != null && writer.is(WRITER),
                    "its subtype " + each.getName() + " has type information of its own");
            NotRecognised.unless(
                    !Modifier.isAbstract(each.getModifiers()), "Jackson may deduce the abstract " + each.getName());
            Subtype entry = new Subtype(each, each.getName());
            if (each == raw) {
                own = entry;
            } else {
                (raw.isAssignableFrom(each) ? subtypes : others).add(entry);
            }
        }
        return new ClassShape.Family(
                Tagging.of(Tagging.Place.DEDUCED),
                own,
                subtypes,
                new ClassShape.JacksonTag(false, false),
                fallback,
                others);
    }

    /** We deduce by the members that are read or written. Jackson's list can differ: by ignored names, unwrapped members, or a view. */
    void requireSameNames() {
        Map<?, ?> bits =
                (Map<?, ?>) reader.part("fieldBitIndex", "propertyBitIndex").target();
        boolean isFolded = setup.settings().isOn("accept-case-insensitive-properties");
        fingerprints.forEach((type, fingerprint) -> {
            Set<Object> jacksons = new HashSet<>(bits.keySet());
            jacksons.removeIf(name -> !fingerprint.get((Integer) Objects.requireNonNull(bits.get(name))));
            NotRecognised.unless(
                    jacksons.equals(namesOf(type)
                            .map(name -> isFolded ? name.toLowerCase(Locale.ROOT) : name)
                            .collect(Collectors.toSet())),
                    "Jackson deduces " + type.getName() + " from other names than those of its members");
        });
    }

    private Stream<String> namesOf(Class<?> type) {
        Binding.Reading reading = (Binding.Reading) new Beans(setup, Types.canonical(type), null).binding(true, false);
        Binding.Instantiation made = reading.instantiation();
        Binding.Writing writing = reading.written().get();
        if (made == null || writing == null) {
            throw new NotRecognised("its subtype " + type.getName() + " is not both read and written by its members");
        }
        List<Binding.Bound> members = new ArrayList<>(made.members());
        members.addAll(writing.members());
        NotRecognised.unless(
                members.stream().noneMatch(each -> each.role() == Property.Role.FLATTENED),
                "its subtype " + type.getName() + " has an unwrapped member");
        return Stream.concat(
                members.stream()
                        .filter(each -> each.role() == Property.Role.NAMED)
                        .map(each -> each.name().text()),
                made.members().stream().flatMap(each -> each.aliases().stream()));
    }
}
