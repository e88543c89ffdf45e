package dev.briskjson.convert;

/**
 * Does from outside what the annotations do, for classes that cannot be annotated. It runs for each class and enum
 * that the serializer meets, after the annotations, so it has the last word. It may run more than once for a class, on
 * any thread, and must say the same each time.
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
    /** Changes how {@code type} looks in JSON. Neither it nor its members may be kept beyond this call. */
    void customize(TypeContract type);
}
