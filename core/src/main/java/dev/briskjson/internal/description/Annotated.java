package dev.briskjson.internal.description;

import dev.briskjson.annotation.JsonDescription;
import dev.briskjson.annotation.JsonName;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks through lists of annotations. */
public final class Annotated {
    private static final String OUR_PACKAGE = JsonName.class.getPackageName();

    private Annotated() {}

    public static <A extends Annotation> @Nullable A find(List<Annotation> annotations, Class<A> kind) {
        for (Annotation annotation : annotations) {
            if (kind.isInstance(annotation)) {
                return kind.cast(annotation);
            }
        }
        return null;
    }

    /** Returns our annotations that are rules, which a description is not. */
    public static List<Annotation> ours(List<Annotation> annotations) {
        List<Annotation> ours = new ArrayList<>();
        for (Annotation annotation : annotations) {
            if (annotation.annotationType().getPackageName().equals(OUR_PACKAGE)
                    && annotation.annotationType() != JsonDescription.class) {
                ours.add(annotation);
            }
        }
        return ours;
    }

    public static String name(Annotation annotation) {
        return "@" + annotation.annotationType().getSimpleName();
    }
}
