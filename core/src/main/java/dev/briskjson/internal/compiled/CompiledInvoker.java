package dev.briskjson.internal.compiled;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.internal.types.Types;
import dev.briskjson.spi.generated.GeneratedType;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls a creator through generated source or, where source cannot reach it, by reflection. */
final class CompiledInvoker implements Creator.Invoker {
    final List<Creator.Input> parameters = new ArrayList<>();

    private final GeneratedType generated;
    private final int number;
    private final String name;
    private final boolean direct;

    /** Found on first use; a race only finds it twice. */
    private volatile @Nullable Creator reflected;

    CompiledInvoker(GeneratedType generated, int number, String name, boolean direct) {
        this.generated = generated;
        this.number = number;
        this.name = name;
        this.direct = direct;
    }

    /** Returns whether a creator is the one with this number in this generated class. */
    @SuppressWarnings("ReferenceEquality")
    static boolean is(@Nullable Creator creator, GeneratedType generated, int number) {
        return creator != null
                && creator.invoker() instanceof CompiledInvoker compiled
                && compiled.generated == generated
                && compiled.number == number;
    }

    boolean isConstructor() {
        return name.equals("new");
    }

    /** Reflection waits for the first call, which a class that is only written never gets. */
    @Override
    public boolean isAccessible() {
        return true;
    }

    /** Only asked for where a class without generated source has a builder with some. */
    @Override
    public MethodHandle handle() {
        return opened().handle();
    }

    private Creator.Invoker opened() {
        Creator.Invoker invoker = reflected().invoker();
        if (!invoker.isAccessible()) {
            throw new JsonDefinitionException(
                    Definitions.inaccessible(generated.type().getName(), generated.type()));
        }
        return invoker;
    }

    @Override
    public Object invoke(@Nullable Object[] arguments) throws Throwable {
        return direct ? generated.create(number, arguments) : opened().invoke(arguments);
    }

    Creator reflected() {
        Creator creator = reflected;
        if (creator == null) {
            Class<?>[] types =
                    parameters.stream().map(each -> Types.raw(each.type())).toArray(Class<?>[]::new);
            Class<?> owner = generated.type();
            try {
                creator = Describer.describe(
                        isConstructor() ? owner.getDeclaredConstructor(types) : owner.getDeclaredMethod(name, types));
            } catch (NoSuchMethodException e) {
                throw DescriptionTaker.outOfDate(generated, e);
            }
            reflected = creator;
        }
        return creator;
    }
}
