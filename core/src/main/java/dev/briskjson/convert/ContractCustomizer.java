package dev.briskjson.convert;

/**
 * Does from outside what the annotations do, for classes that cannot be annotated. It runs once for each class and
 * enum that the serializer meets, after the annotations, so it has the last word.
 *
 * <pre>{@code
 * builder.contract(Account.class, account -> {
 *     account.member("password").ignore();
 *     account.member("id").name("account_id").required();
 * });
 * }</pre>
 */
@FunctionalInterface
public interface ContractCustomizer {
    /** Changes how {@code type} looks in JSON. */
    void customize(TypeContract type);
}
