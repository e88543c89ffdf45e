package dev.briskjson.processor;

import dev.briskjson.processor.internal.stub.StubLoader;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds the element that a definition error speaks of. Its message starts with a class, or a class and a member. */
final class Blame {
    private Blame() {}

    /** Returns null if the message names nothing that the stubs know. */
    static @Nullable Element of(String message, StubLoader stubs) {
        String subject = message.split("[ :]", 2)[0];
        TypeElement whole = stubs.element(subject);
        int dot = subject.lastIndexOf('.');
        TypeElement owner = whole != null || dot < 0 ? null : stubs.element(subject.substring(0, dot));
        return owner == null ? whole : member(owner, subject.substring(dot + 1));
    }

    private static Element member(TypeElement owner, String name) {
        for (String prefix : List.of("", "get", "is", "set")) {
            for (Element member : owner.getEnclosedElements()) {
                // A component has no place in the source for javac, but its field has.
                if (!(member instanceof TypeElement)
                        && member.getKind() != ElementKind.RECORD_COMPONENT
                        && (prefix.isEmpty()
                                ? member.getSimpleName().contentEquals(name)
                                : member.getSimpleName().toString().equalsIgnoreCase(prefix + name))) {
                    return member;
                }
            }
        }
        return owner;
    }
}
