package dev.briskjson.autoconfigure.internal.validation;

import dev.briskjson.autoconfigure.internal.http.PatchHolders;
import dev.briskjson.autoconfigure.internal.http.StockConverters;
import dev.briskjson.internal.codec.patches.ReadPatch;
import dev.briskjson.value.Raw;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.SmartValidator;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.WebBindingInitializer;

/** Has {@code @Valid} on a handler's parameter reach the value of a {@link Raw}, and the members that the merge patches in a body set. */
public final class BodyValidation implements SmartValidator {
    private static final boolean HAS_BEAN_VALIDATION =
            ClassUtils.isPresent("jakarta.validation.Validator", BodyValidation.class.getClassLoader());

    private final SmartValidator stock;

    private final WebDataBinder binder;

    private BodyValidation(SmartValidator stock, WebDataBinder binder) {
        this.binder = binder;
        this.stock = stock;
    }

    /** Returns an initializer that also does this. Applications cast Spring's own to its class, so that stays one. */
    public static WebBindingInitializer addedTo(@Nullable WebBindingInitializer original) {
        if (original == null || original.getClass() != ConfigurableWebBindingInitializer.class) {
            return binder -> {
                if (original != null) {
                    original.initBinder(binder);
                }
                addTo(binder);
            };
        }
        ConfigurableWebBindingInitializer extended = new ConfigurableWebBindingInitializer() {
            @Override
            public void initBinder(WebDataBinder binder) {
                super.initBinder(binder);
                addTo(binder);
            }
        };
        StockConverters.copySettings(
                ConfigurableWebBindingInitializer.class, (ConfigurableWebBindingInitializer) original, extended);
        return extended;
    }

    private static void addTo(WebDataBinder binder) {
        Object target = binder.getTarget() instanceof Optional<?> held ? held.orElse(null) : binder.getTarget();
        if (target != null
                && (target instanceof Raw<?>
                        || target instanceof ReadPatch
                        || hasRawElements(target)
                        || PatchHolders.contains(target))
                && binder.getValidator() instanceof SmartValidator stock) {
            binder.addValidators(new BodyValidation(stock, binder));
        }
    }

    private static boolean hasRawElements(Object body) {
        if ((body instanceof Map<?, ?> map ? map.values() : body) instanceof Collection<?> elements) {
            for (Object element : elements) {
                if (element != null) {
                    return element instanceof Raw<?>;
                }
            }
        }
        return false;
    }

    @Override
    public boolean supports(Class<?> type) {
        return true;
    }

    @Override
    public void validate(Object target, Errors errors) {
        validate(target, errors, new Object[0]);
    }

    @Override
    public void validate(Object target, Errors errors, Object... hints) {
        Object body = target instanceof Optional<?> held ? held.orElseThrow() : target;
        Object value = body instanceof Raw<?> raw ? raw.value() : body;
        boolean isContainer = value instanceof Collection<?> || value instanceof Map<?, ?> || value instanceof Object[];
        // Where Spring validates the whole call, it leaves its own validator out here, and reaches the value by
        // RawExtractor.
        if (body instanceof Raw<?>
                && !isContainer
                && binder.getValidatorsToApply().contains(stock)
                && stock.supports(value.getClass())) {
            BindingResult inside = new BeanPropertyBindingResult(value, errors.getObjectName());
            stock.validate(value, inside, hints);
            errors.addAllErrors(inside);
        }
        if (HAS_BEAN_VALIDATION) {
            PatchConstraints.check(
                    value,
                    isContainer && (body instanceof Raw<?> || hasRawElements(body)),
                    PatchHolders.contains(body),
                    stock,
                    hints,
                    (BindingResult) errors);
        }
    }
}
