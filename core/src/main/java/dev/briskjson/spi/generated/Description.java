package dev.briskjson.spi.generated;

import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Takes down what a class declares and inherits. No rule about JSON has been applied to it. */
public interface Description {
    /** A trait: it is declared public. */
    int PUBLIC = Modifier.PUBLIC;

    /** A trait: it is declared private. */
    int PRIVATE = Modifier.PRIVATE;

    /** A trait: it is declared final. */
    int FINAL = Modifier.FINAL;

    /** A trait: it is declared transient. */
    int TRANSIENT = Modifier.TRANSIENT;

    /** A trait: it is declared abstract. */
    int ABSTRACT = Modifier.ABSTRACT;

    /** A trait: it is declared static. */
    int STATIC = Modifier.STATIC;

    /** A trait: {@link GeneratedType#get} reaches it. */
    int GET = 1 << 16;

    /** A trait: {@link GeneratedType#set} reaches it. */
    int SET = 1 << 17;

    /** A trait: {@link GeneratedType#create} reaches it. */
    int CREATE = 1 << 18;

    /** A trait: its declared nullness rules null out. */
    int NON_NULL = 1 << 19;

    /** A trait: the compiler could not see its nullness. */
    int NULLNESS_UNSEEN = 1 << 20;

    /** What an accessor is. */
    enum Kind {
        /** A record component. */
        COMPONENT,
        /** An instance field. */
        FIELD,
        /** An instance method that takes nothing and returns a value. */
        GETTER,
        /** An instance method that takes one value. */
        SETTER,
        /** An annotated instance method that takes a key and a value. */
        ENTRY_SETTER,
        /** An enum constant. */
        CONSTANT,
        /** Any other field or method that carries an annotation. */
        OTHER
    }

    /** Notes the annotations on the class itself. */
    void annotations(Annotation... annotations);

    /** Notes the annotations on its supertypes, nearest first. */
    void inheritedAnnotations(Annotation... annotations);

    /** Adds a field, record component or method. */
    void accessor(int number, Kind kind, Class<?> owner, String name, Type type, int traits, Annotation... annotations);

    /** Adds a static factory or, under the name {@code new}, a constructor. */
    void creator(int number, String name, int traits, Annotation... annotations);

    /** Adds a parameter to the last creator. */
    void parameter(@Nullable String name, Type type, int traits, Annotation... annotations);

    /** Returns a generic class with its arguments. */
    Type generic(Class<?> raw, Type... arguments);

    /** Returns an array of a generic type. */
    Type arrayOf(Type component);

    /** Returns a wildcard, which also stands for a method's type variable. */
    Type anyOf(Type upperBound);

    /** Returns a class that the generated source may not name. */
    Class<?> classNamed(String binaryName);
}
