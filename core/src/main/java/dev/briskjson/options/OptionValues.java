package dev.briskjson.options;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values behind the options and their builder. They start as those of the general preset. */
final class OptionValues implements Cloneable {
    NamingStrategy propertyNaming = NamingPolicy.AS_DECLARED;
    NamingStrategy enumNaming = NamingPolicy.AS_DECLARED;
    NamingStrategy mapKeyNaming = NamingPolicy.AS_DECLARED;
    boolean caseInsensitive;
    EnumFormat enumFormat = EnumFormat.NAME;
    boolean enumsUseToString;
    boolean readNumbersFromString;
    NumberQuoting writeNumbersAsString = NumberQuoting.NEVER;
    boolean namedFloats;

    @Nullable
    Locale numberLocale;

    boolean plainDecimals;

    DateStyle dateFormat = DateStyle.ISO_8601;
    boolean coerceBooleans;
    boolean coerceEmptyStringAsNull;
    boolean coerceScalarAsString;
    boolean coerceWholeDecimals;
    boolean coerceEnumFromNumber;
    boolean coerceNullAsDefault;
    boolean coerceSingleValueAsList;
    boolean coerceEmptyArrayAsObject;
    boolean coerceNullAsAbsent;
    UnknownMembers unknownMembers = UnknownMembers.IGNORE;
    DuplicateMembers duplicateMembers = DuplicateMembers.LAST_WINS;
    boolean respectNullness;
    boolean allowComments;
    boolean allowTrailingCommas;
    Untyped untyped = Untyped.JAVA;
    UntypedDecimals untypedDecimals = UntypedDecimals.DOUBLE;
    int maxErrors = 1;
    Omit omit = Omit.NEVER;
    int indent;
    Cycles cycles = Cycles.FAIL;
    Escape escape = Escape.MINIMAL;
    boolean countHints;
    boolean sortKeys;
    int maxDepth = 500;
    int maxNumberLength = 1000;
    long maxDocumentSize = 64L * 1024 * 1024;
    boolean codeGeneration = true;

    OptionValues copy() {
        try {
            return (OptionValues) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    Map<String, @Nullable Object> byProperty() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        all.put("naming.properties", propertyNaming);
        all.put("naming.enums", enumNaming);
        all.put("naming.map-keys", mapKeyNaming);
        all.put("naming.case-insensitive", caseInsensitive);
        all.put("enums.format", enumFormat);
        all.put("enums.use-to-string", enumsUseToString);
        all.put("numbers.read-from-string", readNumbersFromString);
        all.put("numbers.write-as-string", writeNumbersAsString);
        all.put("numbers.named-floats", namedFloats);
        all.put("numbers.locale", numberLocale);
        all.put("numbers.plain-decimals", plainDecimals);
        all.put("dates.format", dateFormat);
        all.put("coerce.booleans", coerceBooleans);
        all.put("coerce.empty-string-as-null", coerceEmptyStringAsNull);
        all.put("coerce.scalar-as-string", coerceScalarAsString);
        all.put("coerce.whole-decimals", coerceWholeDecimals);
        all.put("coerce.enum-from-number", coerceEnumFromNumber);
        all.put("coerce.null-as-default", coerceNullAsDefault);
        all.put("coerce.single-value-as-list", coerceSingleValueAsList);
        all.put("coerce.empty-array-as-object", coerceEmptyArrayAsObject);
        all.put("coerce.null-as-absent", coerceNullAsAbsent);
        all.put("read.unknown-members", unknownMembers);
        all.put("read.duplicate-members", duplicateMembers);
        all.put("read.respect-nullness", respectNullness);
        all.put("read.comments", allowComments);
        all.put("read.trailing-commas", allowTrailingCommas);
        all.put("read.untyped", untyped);
        all.put("read.untyped-decimals", untypedDecimals);
        all.put("read.max-errors", maxErrors);
        all.put("write.omit", omit);
        all.put("write.indent", indent);
        all.put("write.cycles", cycles);
        all.put("write.escape", escape);
        all.put("write.count-hints", countHints);
        all.put("write.sort-keys", sortKeys);
        all.put("limits.max-depth", maxDepth);
        all.put("limits.max-number-length", maxNumberLength);
        all.put("limits.max-document-size", maxDocumentSize);
        all.put("code-generation", codeGeneration);
        return all;
    }
}
