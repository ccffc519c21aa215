package dev.hexpulse.records;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.introspect.AnnotatedMember;

/**
 * The numbers that stand for the constants of an enum.
 *
 * @param areDeclared true if the JSON name of every constant, except a default one, is a whole number. Otherwise the
 *     numbers are the positions from 0.
 * @param fallback the constant for all other numbers, from {@link JsonEnumDefaultValue}
 */
record EnumCodes(Map<Long, Enum<?>> constants, boolean areDeclared, Optional<Enum<?>> fallback) {
    private static final Pattern CODE = Pattern.compile("-?\\d{1,18}");

    static EnumCodes of(BeanDescription type) {
        List<Enum<?>> all = Stream.of(type.getBeanClass().getEnumConstants())
                .<Enum<?>>map(constant -> (Enum<?>) constant)
                .toList();
        Optional<Enum<?>> fallback = all.stream()
                .filter(constant -> field(constant).isAnnotationPresent(JsonEnumDefaultValue.class))
                .findFirst();
        Map<Long, Enum<?>> constants = new TreeMap<>();
        boolean areDeclared = true;
        for (Enum<?> constant : all) {
            String name = jsonName(constant, type);
            areDeclared &= isCode(name) || fallback.equals(Optional.of(constant));
            Stream.concat(Stream.of(name), aliases(constant))
                    .filter(EnumCodes::isCode)
                    .forEach(code -> constants.putIfAbsent(Long.parseLong(code), constant));
        }
        if (!areDeclared) {
            constants.clear();
            for (int position = 0; position < all.size(); position++) {
                constants.put((long) position, all.get(position));
            }
        }
        return new EnumCodes(constants, areDeclared, fallback);
    }

    static boolean isCode(String text) {
        return CODE.matcher(text).matches();
    }

    Optional<Enum<?>> find(long code) {
        return Optional.<Enum<?>>ofNullable(constants.get(code)).or(() -> fallback);
    }

    private static String jsonName(Enum<?> constant, BeanDescription type) {
        AnnotatedMember value = type.findJsonValueAccessor();
        if (value != null) {
            value.fixAccess(true);
            return String.valueOf(value.getValue(constant));
        }
        JsonProperty property = field(constant).getAnnotation(JsonProperty.class);
        return property == null ? constant.name() : property.value();
    }

    private static Stream<String> aliases(Enum<?> constant) {
        return Stream.ofNullable(field(constant).getAnnotation(JsonAlias.class))
                .flatMap(alias -> Stream.of(alias.value()));
    }

    private static Field field(Enum<?> constant) {
        try {
            return constant.getDeclaringClass().getField(constant.name());
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException("every enum constant is a public field", e);
        }
    }
}
