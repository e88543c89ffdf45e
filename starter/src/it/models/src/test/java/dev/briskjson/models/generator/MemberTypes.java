package dev.briskjson.models.generator;

import static dev.briskjson.models.generator.MemberType.of;

import dev.briskjson.models.generator.MemberType.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Chooses the types of members. */
final class MemberTypes {
    static final MemberType STRING = of("String", Kind.TEXT, "\"initial\"", n -> "\"v" + n + '"', "\"\"");
    static final MemberType BOOLEAN = of("boolean", Kind.BOOLEAN, "true", n -> String.valueOf(n % 4 != 0));
    static final MemberType OBJECT =
            of("Object", Kind.OTHER, "\"any\"", n -> n % 2 == 0 ? "\"o" + n + '"' : "{\"k\":[" + n + ",1.5]}");
    private static final MemberType INTEGER = of("Integer", Kind.NUMBER, "7", String::valueOf);
    private static final MemberType LONG = of("Long", Kind.NUMBER, "7L", n -> n + "000000000");

    private static final List<MemberType> PRIMITIVES = List.of(
            BOOLEAN,
            BOOLEAN,
            of("int", Kind.NUMBER, "7", String::valueOf),
            of("int", Kind.NUMBER, "-1", String::valueOf),
            of("long", Kind.NUMBER, "7L", n -> n + "000000000"),
            of("double", Kind.NUMBER, "0.5", n -> n + ".25"),
            of("float", Kind.NUMBER, "0.5f", n -> n + ".5"),
            of("short", Kind.NUMBER, "(short) 7", String::valueOf),
            of("byte", Kind.NUMBER, "(byte) 7", n -> String.valueOf(n % 128)),
            of("char", Kind.OTHER, "'i'", n -> "\"" + (char) ('A' + n % 26) + '"'));

    private static final List<MemberType> VALUES = List.of(
            INTEGER,
            LONG,
            OBJECT,
            of("Boolean", Kind.BOOLEAN, "true", BOOLEAN.json()),
            of("Double", Kind.NUMBER, "0.5", n -> n + ".25"),
            of("BigDecimal", Kind.NUMBER, "BigDecimal.TEN", n -> n + ".50"),
            of("UUID", Kind.OTHER, "new UUID(1, 2)", n -> "\"" + new UUID(n, n) + '"'),
            time("LocalDate", "LocalDate.EPOCH", "-03-05"),
            time("LocalDateTime", "LocalDate.EPOCH.atTime(1, 2)", "-03-05T10:15:30"),
            time("Instant", "Instant.EPOCH", "-03-05T10:15:30.120Z"),
            time("OffsetDateTime", "Instant.EPOCH.atOffset(ZoneOffset.UTC)", "-03-05T10:15:30+02:00"),
            time("Date", "new Date(1000)", "-03-05T10:15:30.120Z"),
            of("Duration", Kind.OTHER, "Duration.ZERO", n -> "\"PT" + n + "S\""),
            of("byte[]", Kind.OTHER, "new byte[] {1}", n -> n % 2 == 0 ? "\"+/8=\"" : "\"AQID\"", "\"\""),
            of("AtomicLong", Kind.OTHER, "null", String::valueOf));

    private static final List<MemberType> OTHER_KEYS = Stream.concat(
                    VALUES.stream()
                            .filter(each -> each.source()
                                    .matches("Boolean|Double|BigDecimal|UUID|LocalDate|Instant|Date|Duration")),
                    Stream.of("Code", "Keyed", "Printed", "Object")
                            .map(name -> of(name, Kind.OTHER, "null", n -> "\"k" + n + '"')))
            .toList();

    private static final List<MemberType> ENUMS = List.of(
            constants("Plain", "\"RED\"", "\"DARK_GREEN\"", "\"blue\""),
            constants("Renamed", "\"on-hold\"", "\"DONE\"", "\"finished\""),
            constants("Coded", "\"c0\"", "\"c1\""),
            constants("Numbered", "10", "20"),
            constants("Created", "\"Yes\"", "\"NO\""),
            constants("Labelled", "\"LARGE\"", "\"size 1\""),
            constants("Bodied", "\"UP\"", "\"DOWN\""),
            constants("Indexed", "0", "1"),
            constants("Described", "\"NEAR\"", "\"FAR\""));

    private final Dice dice;
    private final List<Specimen> nestable = new ArrayList<>();

    MemberTypes(Dice dice) {
        this.dice = dice;
    }

    /** Only small ones are nested, so that an example in the report stays readable. */
    void offer(Specimen specimen) {
        if (specimen.withReached().mapToInt(each -> each.members().size()).sum() <= 4) {
            nestable.add(specimen);
        }
    }

    MemberType any() {
        int roll = dice.below(100);
        if (roll < 25) {
            return dice.pick(PRIMITIVES);
        } else if (roll == 99) {
            return of("OptionalInt", Kind.OTHER, "OptionalInt.empty()", String::valueOf);
        } else if (roll < 27) {
            return of("Secret", Kind.OTHER, "new Secret()", n -> "{\"code\":\"s" + n + "\"}");
        }
        return roll < 50 ? container(reference()) : reference();
    }

    MemberType reference() {
        return dice.percent(20) && !nestable.isEmpty() ? model(dice.pick(nestable)) : scalar();
    }

    MemberType scalar() {
        return dice.percent(40) ? STRING : dice.pick(dice.percent(35) ? ENUMS : VALUES);
    }

    private MemberType model(Specimen specimen) {
        // The variable's values are strings, which each of these arguments takes.
        String arguments =
                specimen.traits().contains(Specimen.Trait.GENERIC) ? dice.pick("<String>", "<Object>", "<?>", "") : "";
        return new MemberType(
                specimen.name() + ".Body" + arguments, Kind.MODEL, "null", specimen.json(), List.of("{}"), specimen);
    }

    private MemberType container(MemberType element) {
        String of = element.source();
        return switch (dice.below(11)) {
            case 0, 1, 2 ->
                sequence(
                        "List<" + of + ">",
                        dice.pick(
                                "new ArrayList<>()",
                                "new ArrayList<>(Collections.singleton(" + element.initial() + "))"),
                        element);
            case 3 -> sequence("Set<" + of + ">", "new LinkedHashSet<>()", element);
            case 4 ->
                dice.percent(30)
                        ? sequence(dice.pick("int[]", "long[]", "double[]"), "null", INTEGER)
                        : sequence(of + "[]", "null", element);
            case 5 -> wrapper("Optional", "Optional.empty()", element);
            case 6 ->
                dice.percent(50) ? wrapper("AtomicReference", "null", element) : wrapper("Wrapped", "null", element);
            case 7 ->
                dice.percent(50)
                        ? wrapper("Optional", "null", sequence("List<" + of + ">", "null", element))
                        : sequence("List<Optional<" + of + ">>", "null", element);
            default -> map(element);
        };
    }

    private static MemberType wrapper(String name, String initial, MemberType content) {
        return new MemberType(
                name + "<" + content.source() + ">",
                Kind.CONTAINER,
                initial,
                content.json(),
                content.oddJson(),
                content.specimen());
    }

    private static MemberType sequence(String source, String initial, MemberType element) {
        String one = element.json().apply(1);
        List<String> odd = new ArrayList<>(List.of("[]", one, "[null," + one + "]"));
        element.oddJson().forEach(each -> odd.add("[" + each + "]"));
        return new MemberType(
                source, Kind.CONTAINER, initial, n -> "[" + element.json().apply(n) + "]", odd, element.specimen());
    }

    private MemberType map(MemberType value) {
        MemberType key = dice.pick(
                List.of(STRING, STRING, INTEGER, LONG, dice.pick(ENUMS), dice.pick(OTHER_KEYS), dice.pick(OTHER_KEYS)));
        boolean isEnumMap = key.kind() == Kind.ENUM && dice.percent(40);
        List<String> odd = new ArrayList<>(List.of("{}", entry(key.json().apply(1), "null")));
        if (key.kind() == Kind.ENUM) {
            odd.add(entry(key.oddJson().get(0), value.json().apply(1)));
        }
        return new MemberType(
                (isEnumMap ? "EnumMap<" : "Map<") + key.source() + ", " + value.source() + ">",
                Kind.CONTAINER,
                isEnumMap ? "null" : "new LinkedHashMap<>()",
                n -> entry(key.json().apply(n), value.json().apply(n)),
                odd,
                value.specimen());
    }

    private static String entry(String key, String value) {
        return "{\"" + key.replace("\"", "") + "\":" + value + "}";
    }

    private static MemberType time(String source, String initial, String afterYear) {
        return of(source, Kind.TIME, initial, n -> "\"" + (2000 + n) + afterYear + '"');
    }

    private static MemberType constants(String source, String... json) {
        return of(source, Kind.ENUM, source + ".values()[1]", n -> json[n % json.length], "\"MISSING\"");
    }
}
