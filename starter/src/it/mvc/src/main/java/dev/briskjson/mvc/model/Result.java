package dev.briskjson.mvc.model;

/** A generic envelope. */
public record Result<T>(T data) {}
