package dev.briskjson.options;

/** What a JSON Schema describes. */
public enum SchemaFor {
    /** All that the serializer writes for the type. What is always written is required, and what is hidden does not appear. */
    WRITING,
    /** The plain form of the input, without the coercions. What is valid is read, unless the class's own code refuses it. */
    READING,
    /**
     * {@link #READING} in the subset that the strict modes of LLM APIs take: every member is required, optional ones are nullable, and no
     * further members are allowed. A type that cannot be put so, such as a map, is a definition error.
     */
    MODEL_OUTPUT
}
