package dev.briskjson.processor.internal.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.processor.internal.model.Described;
import dev.briskjson.spi.generated.MemberName;
import dev.briskjson.spi.generated.ValueCodec;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The shapes of methods and calls that several parts of a generated class share. */
final class Methods {
    private static final Set<Class<?>> UNBOXED =
            Set.of(boolean.class, int.class, long.class, float.class, double.class);

    private Methods() {}

    static MethodSpec.Builder overriding(String name, Type returned) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(returned);
    }

    /** Returns what the codec's methods for a type end in. */
    static String codecSuffix(Class<?> type) {
        String name = type.getName();
        return UNBOXED.contains(type) ? Character.toUpperCase(name.charAt(0)) + name.substring(1) : "";
    }

    static CodeBlock cast(Class<?> type, CodeBlock value) {
        return type == Object.class ? value : CodeBlock.of("($T) $L", type, value);
    }

    /** Gets a part of {@code owner}, which is declared as {@code declared}. */
    static CodeBlock get(Described.Part part, Class<?> declared) {
        return CodeBlock.of("$L$L", member(part, declared), part.accessor.kind() == Accessor.Kind.FIELD ? "" : "()");
    }

    static CodeBlock set(Described.Part part, Class<?> declared, CodeBlock value) {
        return CodeBlock.of(
                part.accessor.kind() == Accessor.Kind.FIELD ? "$L = $L" : "$L($L)", member(part, declared), value);
    }

    static CodeBlock create(Described.Maker maker, List<CodeBlock> arguments) {
        CodeBlock all = CodeBlock.join(arguments, ",$W");
        return maker.creator.isConstructor()
                ? CodeBlock.of("new $T($L)", maker.described.type, all)
                : CodeBlock.of("$T.$L($L)", maker.described.type, maker.executable.getName(), all);
    }

    static String numbers(Stream<Integer> numbers) {
        return numbers.map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** Adds the final fields for a member's name and codec, which the constructor takes from the plan. */
    static void addMemberFields(TypeSpec.Builder type, MethodSpec.Builder constructor, String name, int position) {
        type.addField(MemberName.class, name + "Name", Modifier.PRIVATE, Modifier.FINAL);
        type.addField(ValueCodec.class, name + "Codec", Modifier.PRIVATE, Modifier.FINAL);
        constructor.addStatement("$LName = plan.name($L)", name, position);
        constructor.addStatement("$LCodec = plan.codec($L)", name, position);
    }

    private static CodeBlock member(Described.Part part, Class<?> declared) {
        return part.receiver() == declared
                ? CodeBlock.of("owner.$L", part.accessor.name())
                : CodeBlock.of("(($T) owner).$L", part.receiver(), part.accessor.name());
    }
}
