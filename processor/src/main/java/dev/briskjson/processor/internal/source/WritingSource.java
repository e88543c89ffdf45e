package dev.briskjson.processor.internal.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.types.Types;
import dev.briskjson.processor.internal.model.Described;
import dev.briskjson.spi.generated.GeneratedType;
import dev.briskjson.spi.generated.Output;
import dev.briskjson.spi.generated.WritePlan;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the straight-line writing of a class. */
final class WritingSource {
    /** The JIT compiler stops inlining in a method that has grown large, so wide classes are written in groups. */
    private static final int GROUP_SIZE = 16;

    private record Written(String name, Described.Part part) {}

    private final Class<?> type;
    private final List<Written> members = new ArrayList<>();

    private WritingSource(Class<?> type) {
        this.type = type;
    }

    /** Adds nothing if a getter is out of reach. */
    static void addTo(TypeSpec.Builder generated, Described described, ClassShape.OfObject shape) {
        WritingSource source = new WritingSource(described.type);
        for (Property property : shape.properties()) {
            if (property.role() == Property.Role.NAMED && property.source() != null) {
                if (!(property.source().getter() instanceof Described.Part part) || !part.canGet()) {
                    return;
                }
                source.members.add(new Written(property.javaName(), part));
            }
        }
        if (!source.members.isEmpty()) {
            TypeSpec writer = source.writer();
            String numbers = Methods.numbers(source.members.stream().map(member -> member.part().number));
            generated
                    .addType(writer)
                    .addMethod(Methods.overriding("writing", GeneratedType.Writing.class)
                            .addParameter(WritePlan.class, "plan")
                            .addStatement("return plan.writes($L) ? new $N(plan) : null", numbers, writer)
                            .build());
        }
    }

    private TypeSpec writer() {
        TypeSpec.Builder writer = TypeSpec.classBuilder("Writer")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .superclass(GeneratedType.Writing.class)
                .addField(WritePlan.class, "plan", Modifier.PRIVATE, Modifier.FINAL)
                .addField(boolean.class, "keepsAll", Modifier.PRIVATE, Modifier.FINAL);
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addParameter(WritePlan.class, "plan")
                .addStatement("this.plan = plan")
                .addStatement("keepsAll = plan.keepsAll()");
        for (int i = 0; i < members.size(); i++) {
            Methods.addMemberFields(writer, constructor, members.get(i).name(), i);
        }
        MethodSpec.Builder write = Methods.overriding("write", int.class)
                .addParameter(Output.class, "out")
                .addParameter(Object.class, "object")
                .addParameter(int.class, "separator")
                .addStatement("$T owner = ($T) object", type, type);
        List<MethodSpec> groups = new ArrayList<>();
        for (int from = GROUP_SIZE; from < members.size(); from += GROUP_SIZE) {
            groups.add(MethodSpec.methodBuilder("writeFrom" + from)
                    .addModifiers(Modifier.PRIVATE)
                    .returns(int.class)
                    .addParameter(Output.class, "out")
                    .addParameter(type, "owner")
                    .addParameter(int.class, "separator")
                    .addCode(group(from))
                    .addStatement("return separator")
                    .build());
        }
        write.addCode(group(0));
        groups.forEach(group -> write.addStatement("separator = $N(out, owner, separator)", group));
        return writer.addMethod(constructor.build())
                .addMethod(write.addStatement("return separator").build())
                .addMethods(groups)
                .build();
    }

    private CodeBlock group(int from) {
        CodeBlock.Builder code =
                CodeBlock.builder().addStatement("int member = $L", from).beginControlFlow("try");
        for (int i = from; i < Math.min(members.size(), from + GROUP_SIZE); i++) {
            String name = members.get(i).name();
            Described.Part part = members.get(i).part();
            Class<?> raw = Types.raw(part.accessor.type());
            if (i > from) {
                code.addStatement("member = $L", i);
            }
            code.addStatement("$T $LValue = $L", raw.isPrimitive() ? raw : Object.class, name, Methods.get(part, type))
                    .beginControlFlow("if (keepsAll || plan.keeps($L, $LValue))", i, name)
                    .addStatement("separator = $LName.write(out, separator)", name)
                    .addStatement("$LCodec.encode$L(out, $LValue)", name, Methods.codecSuffix(raw), name)
                    .endControlFlow();
        }
        return code.nextControlFlow("catch ($T thrown)", Throwable.class)
                .addStatement("throw plan.failure(member, thrown, owner)")
                .endControlFlow()
                .build();
    }
}
