package dev.briskjson.internal.translation;

import dev.briskjson.internal.contract.TypeDraft;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Jackson's annotations among those of one place, with an application's bundles unpacked. The first of a kind counts. */
record JacksonAnnotations(List<JacksonAnnotation> all) {
    private static final String BUNDLE = "com.fasterxml.jackson.annotation.JacksonAnnotationsInside";

    /** Those that make a field or method a member, public or not. */
    private static final List<String> EXPLICIT = List.of(
            "JsonProperty",
            "JsonGetter",
            "JsonSetter",
            "JsonFormat",
            "JsonUnwrapped",
            "JsonSerialize",
            "JsonDeserialize");

    /** Returns those on a class and its supertypes, nearest first. */
    static JacksonAnnotations on(TypeDraft draft) {
        List<Annotation> annotations = new ArrayList<>(draft.description.annotations());
        annotations.addAll(draft.description.inheritedAnnotations());
        return of(annotations);
    }

    public static JacksonAnnotations of(List<Annotation> annotations) {
        List<JacksonAnnotation> marks = new ArrayList<>();
        List<Annotation> open = new ArrayList<>(annotations);
        for (int i = 0; i < open.size(); i++) {
            Class<?> kind = open.get(i).annotationType();
            String name = kind.getName();
            if (name.startsWith("com.fasterxml.jackson.")
                    || name.startsWith("tools.jackson.")
                    || name.equals("java.beans.ConstructorProperties")) {
                marks.add(new JacksonAnnotation(open.get(i)));
            } else if (isBundle(kind)) {
                for (Annotation inside : kind.getDeclaredAnnotations()) {
                    if (!inside.annotationType().getName().equals(BUNDLE) && !open.contains(inside)) {
                        open.add(inside);
                    }
                }
            }
        }
        return new JacksonAnnotations(marks);
    }

    private static boolean isBundle(Class<?> kind) {
        for (Annotation annotation : kind.getDeclaredAnnotations()) {
            if (annotation.annotationType().getName().equals(BUNDLE)) {
                return true;
            }
        }
        return false;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public @Nullable JacksonAnnotation find(String name) {
        for (JacksonAnnotation mark : all) {
            if (mark.name().equals(name)) {
                return mark;
            }
        }
        return null;
    }

    /** Returns whether an annotation is there, and not switched off through its boolean attribute. */
    public boolean says(String name, String attribute) {
        JacksonAnnotation mark = find(name);
        return mark != null && mark.flag(attribute);
    }

    public boolean ignore() {
        return says("JsonIgnore", "value");
    }

    public boolean areExplicit() {
        return EXPLICIT.stream().anyMatch(name -> find(name) != null);
    }

    /** Returns the JSON name that they give, or null. */
    public @Nullable String explicitName() {
        for (String kind : List.of("JsonGetter", "JsonSetter", "JsonProperty")) {
            JacksonAnnotation mark = find(kind);
            if (mark != null && !mark.text("value").isEmpty()) {
                return mark.text("value");
            }
        }
        return null;
    }
}
