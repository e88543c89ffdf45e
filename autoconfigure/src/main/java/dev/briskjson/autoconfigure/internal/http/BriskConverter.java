package dev.briskjson.autoconfigure.internal.http;

/** Marks our converters. */
public interface BriskConverter {}
