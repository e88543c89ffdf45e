package dev.briskjson.processor.internal.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.types.Types;
import dev.briskjson.processor.internal.model.Described;
import dev.briskjson.spi.generated.GeneratedType;
import dev.briskjson.spi.generated.Input;
import dev.briskjson.spi.generated.ReadPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the straight-line reading of a class whose members all go to its creator, or all to setters and fields. One
 * method expects the members in their order, and a second takes whatever that leaves.
 */
final class ReadingSource {
    /** One bit of a long for each. */
    private static final int MOST_MEMBERS = Long.SIZE;

    /** Goes to {@code part} or, without one, to {@code parameter}. */
    private record Read(String name, Class<?> type, int parameter, Described.@Nullable Part part) {}

    private final Described.Maker maker;
    private final Class<?> type;
    private final boolean fills;
    private final List<Read> members = new ArrayList<>();

    private ReadingSource(Described.Maker maker) {
        this.maker = maker;
        type = maker.described.type;
        fills = maker.creator.parameters().isEmpty();
    }

    /** Adds nothing if the class has another shape. */
    static void addTo(TypeSpec.Builder generated, Described described, ClassShape.OfObject shape) {
        Creator creator = shape.creator();
        if (creator == null
                || !(creator.invoker() instanceof Described.Maker maker)
                || maker.described.type != described.type
                || !maker.canCall()) {
            return;
        }
        ReadingSource source = new ReadingSource(maker);
        if (shape.properties().stream().allMatch(source::add) && source.members.size() <= MOST_MEMBERS) {
            TypeSpec reader = source.reader();
            Stream<Integer> targets = source.members.stream()
                    .map(member -> member.part() == null ? member.parameter() : member.part().number);
            String numbers = Methods.numbers(Stream.concat(Stream.of(maker.number), targets));
            generated
                    .addType(reader)
                    .addMethod(Methods.overriding("reading", GeneratedType.Reading.class)
                            .addParameter(ReadPlan.class, "plan")
                            .addStatement(
                                    "return plan.$L($L) ? new $N(plan) : null",
                                    source.fills ? "fills" : "passes",
                                    numbers,
                                    reader)
                            .build());
        }
    }

    /** Returns whether the member suits straight-line code. */
    private boolean add(Property property) {
        Property.Target target = property.target();
        if (target == null) {
            return true;
        }
        if (target.parameter() >= 0) {
            Class<?> declared = maker.executable.getParameterTypes()[target.parameter()];
            members.add(new Read(property.javaName(), declared, target.parameter(), null));
        } else if (fills && target.setter() instanceof Described.Part part && part.canSet()) {
            members.add(new Read(property.javaName(), Types.raw(part.accessor.type()), -1, part));
        } else {
            return false;
        }
        return property.role() == Property.Role.NAMED;
    }

    private TypeSpec reader() {
        TypeSpec.Builder reader = TypeSpec.classBuilder("Reader")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .superclass(GeneratedType.Reading.class)
                .addField(ReadPlan.class, "plan", Modifier.PRIVATE, Modifier.FINAL);
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addParameter(ReadPlan.class, "plan")
                .addStatement("this.plan = plan");
        for (int i = 0; i < members.size(); i++) {
            Methods.addMemberFields(reader, constructor, members.get(i).name(), i);
        }
        reader.addMethod(constructor.build())
                .addMethod(inOrder())
                .addMethod(anyOrder())
                .addMethod(create());
        for (Read member : members) {
            if (member.part() != null) {
                reader.addMethod(fill(member, member.part()));
            }
        }
        return reader.build();
    }

    private MethodSpec inOrder() {
        MethodSpec.Builder read = Methods.overriding("read", Object.class)
                .addParameter(Input.class, "in")
                .addParameter(int.class, "brace")
                .addStatement("long seen = 0");
        if (fills) {
            read.addStatement("$T owner = create(in, brace)", type);
        } else {
            members.forEach(
                    member -> read.addStatement("$T $LValue = $L", member.type(), member.name(), zero(member.type())));
        }
        read.addStatement("long lead = in.firstLead()");
        for (int i = 0; i < members.size(); i++) {
            read.beginControlFlow("if ($LName.take(in, lead))", members.get(i).name())
                    .addStatement("seen |= 1L << $L", i)
                    .addStatement("$L", readValue(members.get(i)))
                    .addStatement("lead = in.nextLead()")
                    .endControlFlow();
        }
        return read.beginControlFlow("if (!in.isEnd(lead) || !plan.isComplete(seen))")
                .addStatement("return readRest(in, brace, lead, seen$L)", state())
                .endControlFlow()
                .addStatement("in.close()")
                .addStatement("$L", finish())
                .build();
    }

    private MethodSpec anyOrder() {
        MethodSpec.Builder rest = own("readRest")
                .returns(type)
                .addParameter(int.class, "brace")
                .addParameter(long.class, "lead")
                .addParameter(long.class, "seen");
        if (fills) {
            rest.addParameter(type, "owner");
        } else {
            addValues(rest);
        }
        rest.addStatement("long otherCase = 0")
                .beginControlFlow("for (; !in.isEnd(lead); lead = in.nextLead())")
                .addStatement("int found = plan.find(in, brace, seen, otherCase)")
                .beginControlFlow("if (found >= $T.OTHER_CASE)", ReadPlan.class)
                .addStatement("found -= $T.OTHER_CASE", ReadPlan.class)
                .addStatement("otherCase |= 1L << found")
                .nextControlFlow("else if (found >= 0)")
                .addStatement("seen |= 1L << found")
                .endControlFlow()
                .beginControlFlow("switch (found)");
        for (int i = 0; i < members.size(); i++) {
            rest.addStatement("case $L -> $L", i, readValue(members.get(i)));
        }
        rest.addCode("default -> {}\n").endControlFlow().endControlFlow();
        rest.addStatement("long absent = plan.close(in, brace, seen | otherCase)");
        if (fills) {
            rest.addStatement("plan.fillAbsent(absent, owner, in, brace)");
        }
        for (int i = 0; !fills && i < members.size(); i++) {
            CodeBlock value = Methods.cast(members.get(i).type(), CodeBlock.of("plan.absentValue($L, in)", i));
            rest.addStatement(
                    "if ((absent & 1L << $L) != 0) $LValue = $L",
                    i,
                    members.get(i).name(),
                    value);
        }
        return rest.addStatement("$L", finish()).build();
    }

    private MethodSpec create() {
        Class<?>[] types = maker.executable.getParameterTypes();
        List<CodeBlock> arguments = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            arguments.add(Methods.cast(types[i], CodeBlock.of("plan.unreadArgument($L)", i)));
        }
        MethodSpec.Builder create = own("create").returns(type).addParameter(int.class, "at");
        if (!fills) {
            addValues(create);
            members.forEach(member -> arguments.set(member.parameter(), CodeBlock.of("$LValue", member.name())));
        }
        return guarded(create, CodeBlock.of("return $L", Methods.create(maker, arguments)));
    }

    private MethodSpec fill(Read member, Described.Part part) {
        MethodSpec.Builder fill = own(member.name() + "Into")
                .addParameter(type, "owner")
                .addStatement("int at = in.position()")
                .addStatement("$T value = $L", member.type(), decode(member));
        return guarded(fill, Methods.set(part, type, CodeBlock.of("value")));
    }

    private static MethodSpec guarded(MethodSpec.Builder method, CodeBlock usersCode) {
        return method.beginControlFlow("try")
                .addStatement("$L", usersCode)
                .nextControlFlow("catch ($T thrown)", Throwable.class)
                .addStatement("throw plan.rejection(thrown, in, at)")
                .endControlFlow()
                .build();
    }

    private static MethodSpec.Builder own(String name) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE).addParameter(Input.class, "in");
    }

    private void addValues(MethodSpec.Builder method) {
        members.forEach(member -> method.addParameter(member.type(), member.name() + "Value"));
    }

    /** Returns what has been read so far, as further arguments. */
    private CodeBlock state() {
        return fills
                ? CodeBlock.of(", owner")
                : members.stream()
                        .map(member -> CodeBlock.of(",$W$LValue", member.name()))
                        .collect(CodeBlock.joining(""));
    }

    private CodeBlock finish() {
        return fills ? CodeBlock.of("return owner") : CodeBlock.of("return create(in, brace$L)", state());
    }

    private CodeBlock readValue(Read member) {
        return fills
                ? CodeBlock.of("$LInto(in, owner)", member.name())
                : CodeBlock.of("$LValue = $L", member.name(), decode(member));
    }

    private static CodeBlock decode(Read member) {
        String suffix = Methods.codecSuffix(member.type());
        CodeBlock call = CodeBlock.of("$LCodec.decode$L(in)", member.name(), suffix);
        return suffix.isEmpty() ? Methods.cast(member.type(), call) : call;
    }

    private static String zero(Class<?> type) {
        return type == boolean.class ? "false" : type.isPrimitive() ? "0" : "null";
    }
}
