#include "targets.h"

#include <cstdint>

#ifndef DYNPERT_FUZZ_TARGET // the build names it; the linter does not
#define DYNPERT_FUZZ_TARGET formula
#endif

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    dynpert::fuzz::DYNPERT_FUZZ_TARGET({reinterpret_cast<const char*>(data), size});
    return 0;
}
