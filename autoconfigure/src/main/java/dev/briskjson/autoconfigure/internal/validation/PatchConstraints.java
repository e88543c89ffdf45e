package dev.briskjson.autoconfigure.internal.validation;

import dev.briskjson.internal.codec.patches.ReadPatch;
import dev.briskjson.internal.codec.patches.Sent;
import dev.briskjson.internal.contract.JavaMember;
import dev.briskjson.internal.types.Types;
import dev.briskjson.value.Patch;
import dev.briskjson.value.Raw;
import dev.briskjson.value.StringOr;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.GroupConversionDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.SmartValidator;

/** Checks the values that a merge patch sets against the constraints of their members. A constraint on a whole class needs the whole object. */
record PatchConstraints(
        Validator validator,
        BindingResult errors,
        Set<String> reported,
        @Nullable Set<Object> searched) {
    /** Checks the patches that {@code @Valid} leads to from a body. With {@code objectsToo}, it also checks the other objects there.
     * Objects are searched only if the body {@code holdsPatches}. */
    static void check(
            Object body,
            boolean objectsToo,
            boolean holdsPatches,
            SmartValidator springs,
            Object[] hints,
            BindingResult errors) {
        Validator validator = springs instanceof Validator direct ? direct : springs.unwrap(Validator.class);
        Class<?>[] groups = Stream.of(hints).filter(Class.class::isInstance).toArray(Class<?>[]::new);
        if (validator != null) {
            new PatchConstraints(
                            validator,
                            errors,
                            new HashSet<>(),
                            holdsPatches ? Collections.newSetFromMap(new IdentityHashMap<>()) : null)
                    .cascade(body, objectsToo, "", groups.length == 0 ? new Class<?>[] {Default.class} : groups);
        }
    }

    private void cascade(Sent sent, String path, Class<?>[] groups) {
        if (sent instanceof Sent.Whole whole) {
            cascade(whole.value(), true, path, groups);
        } else if (sent instanceof Sent.Members object) {
            object.checkedBy().accept(new Late(validator, object.owner(), groups));
            object.members().forEach((member, value) -> {
                // The constraints of a field isOpen stand under that name, and those of its getter under open.
                for (String name : new LinkedHashSet<>(List.of(member.javaName, member.declaredName))) {
                    member(object.owner(), name, value, path, groups);
                }
            });
        } else if (sent instanceof Sent.Entries map) {
            map.entries().forEach((key, value) -> cascade(value, path + "[" + key + "]", groups));
        } else if (sent instanceof Sent.Several several) {
            several.readings().forEach(each -> cascade(each, path, groups));
        }
    }

    private void cascade(@Nullable Object value, boolean objectsToo, String path, Class<?>[] groups) {
        if (value instanceof ReadPatch patch) {
            cascade(patch.sent(), path, groups);
        } else if (value instanceof Optional<?> optional) {
            cascade(optional.orElse(null), objectsToo, path, groups);
        } else if (value instanceof Patch<?> patch) {
            cascade(patch.orElse(null), objectsToo, path, groups);
        } else if (value instanceof Raw<?> raw) {
            cascade(raw.value(), objectsToo, path, groups);
        } else if (value instanceof StringOr<?> either) {
            cascade(either.isString() ? null : either.value(), objectsToo, path, groups);
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, each) -> cascade(each, objectsToo, path + "[" + key + "]", groups));
        } else if (value instanceof Object[] array) {
            cascade(Arrays.asList(array), objectsToo, path, groups);
        } else if (value instanceof Collection<?> several) {
            int index = 0;
            for (Object each : several) {
                cascade(each, objectsToo, path + "[" + index++ + "]", groups);
            }
        } else if (value != null) {
            if (objectsToo) {
                validator.validate(value, groups).forEach(violation -> report(violation, path));
            }
            if (searched != null && !Types.isJdk(value.getClass()) && searched.add(value)) {
                searchForPatches(value, path, groups);
            }
        }
    }

    /** The validator follows {@code @Valid} to a patch too, but sees no constraints there. */
    private void searchForPatches(Object owner, String path, Class<?>[] groups) {
        for (PropertyDescriptor property :
                validator.getConstraintsForClass(owner.getClass()).getConstrainedProperties()) {
            CascadableDescriptor cascading = cascading(property);
            if (cascading != null) {
                String name = property.getPropertyName();
                for (Object value : valuesOf(owner, name)) {
                    cascade(value, false, path.isEmpty() ? name : path + "." + name, converted(groups, cascading));
                }
            }
        }
    }

    /** The validator does not tell whether the {@code @Valid} stands on the field or on the getter, so both count. */
    private static Set<@Nullable Object> valuesOf(Object owner, String name) {
        Set<@Nullable Object> values = Collections.newSetFromMap(new IdentityHashMap<>());
        Field field = ReflectionUtils.findField(owner.getClass(), name);
        if (field != null && field.trySetAccessible()) {
            values.add(ReflectionUtils.getField(field, owner));
        }
        Method getter = ReflectionUtils.findMethod(owner.getClass(), "get" + StringUtils.capitalize(name));
        if (getter != null && getter.trySetAccessible()) {
            values.add(ReflectionUtils.invokeMethod(getter, owner));
        }
        return values;
    }

    private void member(Class<?> owner, String name, Sent sent, String path, Class<?>[] groups) {
        PropertyDescriptor property = validator.getConstraintsForClass(owner).getConstraintsForProperty(name);
        if (property == null) {
            return;
        }
        if (sent instanceof Sent.Whole whole) {
            validator.validateValue(owner, name, whole.value(), groups).forEach(violation -> report(violation, path));
        } else if (sent instanceof Sent.Entries map && Map.class.isAssignableFrom(property.getElementClass())) {
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
            map.entries().forEach((key, value) -> {
                if (value instanceof Sent.Whole whole) {
                    entries.put(key, whole.value());
                }
            });
            // These are only some of the entries, so a constraint on the map itself has to wait for the target.
            validator.validateValue(owner, name, entries, groups).stream()
                    .filter(violation -> !violation.getPropertyPath().toString().equals(name))
                    .forEach(violation -> report(violation, path));
        }
        CascadableDescriptor cascading = cascading(property);
        if (cascading != null) {
            cascade(sent, path.isEmpty() ? name : path + "." + name, converted(groups, cascading));
        }
    }

    /** Returns what has the {@code @Valid}: the member or one of its type arguments. Null if none has. */
    private static <D extends CascadableDescriptor & ContainerDescriptor> @Nullable CascadableDescriptor cascading(
            D declared) {
        return declared.isCascaded()
                ? declared
                : declared.getConstrainedContainerElementTypes().stream()
                        .map(PatchConstraints::cascading)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    private static Class<?>[] converted(Class<?>[] groups, CascadableDescriptor cascading) {
        Class<?>[] converted = groups.clone();
        for (GroupConversionDescriptor conversion : cascading.getGroupConversions()) {
            for (int i = 0; i < groups.length; i++) {
                converted[i] = groups[i] == conversion.getFrom() ? conversion.getTo() : converted[i];
            }
        }
        return converted;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Late(Validator validator, Class<?> owner, Class<?>[] groups) implements Sent.LateChecks {
        @Override
        public List<Sent.Broken> ofMerged(JavaMember member, @Nullable Object value) {
            return validator.getConstraintsForClass(owner).getConstraintsForProperty(member.javaName) == null
                    ? List.of()
                    : broken(validator.validateValue(owner, member.javaName, value, groups));
        }

        @Override
        public List<Sent.Broken> ofCreated(Object object) {
            return broken(validator.validate(object, groups));
        }

        private static List<Sent.Broken> broken(Set<? extends ConstraintViolation<?>> violations) {
            return violations.stream()
                    .map(each -> new Sent.Broken(
                            Objects.toString(
                                    each.getPropertyPath().iterator().next().getName(), ""),
                            each.getMessage()))
                    .toList();
        }
    }

    private void report(ConstraintViolation<?> violation, String path) {
        String inside = violation.getPropertyPath().toString().replaceAll("\\.?<[a-z ]+>", "");
        String field = path.isEmpty() || inside.isEmpty() ? path + inside : path + "." + inside;
        String code = violation
                .getConstraintDescriptor()
                .getAnnotation()
                .annotationType()
                .getSimpleName();
        FieldError error = new FieldError(
                errors.getObjectName(),
                field,
                violation.getInvalidValue(),
                false,
                errors.resolveMessageCodes(code),
                null,
                violation.getMessage());
        error.wrap(violation);
        // Several classes of a union may share a constraint.
        if (reported.add(field + " " + violation.getMessage())) {
            errors.addError(error);
        }
    }
}
