// Each `expect` captures a stack, and Jest asks for 100 frames. That is slow in a property test.
Error.stackTraceLimit = 12;
