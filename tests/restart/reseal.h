/* Puts right the checksums of a checkpoint that was changed in memory, so that a test or a fuzzer
 * can reach the readers behind them. It follows docs/storage.md, and uses none of src/io. */
#ifndef TESTS_RESTART_RESEAL_H
#define TESTS_RESTART_RESEAL_H

#include <stddef.h>
#include <stdint.h>

static inline uint64_t word_at(const unsigned char *bytes, size_t index)
{
    uint64_t word = 0;
    for (size_t byte = 8; byte-- > 0;)
        word = word << 8 | bytes[8 * index + byte];
    return word;
}

static inline void set_word_at(unsigned char *bytes, size_t index, uint64_t word)
{
    for (size_t byte = 0; byte < 8; byte++)
        bytes[8 * index + byte] = (unsigned char)(word >> 8 * byte);
}

static inline uint64_t split_mix(uint64_t x)
{
    x += 0x9e3779b97f4a7c15U;
    x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9U;
    x = (x ^ x >> 27) * 0x94d049bb133111ebU;
    return x ^ x >> 31;
}

static inline void reseal(unsigned char *bytes, size_t size)
{
    size_t words = size / 8;
    uint64_t sum = words > 1 ? word_at(bytes, 1) : 0;
    for (size_t at = 2; at + 1 < words && word_at(bytes, at) < words - at - 1;) {
        uint64_t length = word_at(bytes, at++);
        for (uint64_t k = 0; k < length; k++)
            sum = split_mix(sum ^ word_at(bytes, at++));
        sum = split_mix(sum ^ length);
        set_word_at(bytes, at++, sum);
    }
}

#endif
