package dev.briskjson.spi.generated;

/** The cursor that generated code hands on to names and codecs. */
public interface Output {}
