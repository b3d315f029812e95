// Goes before the GLM exports. They make GL calls too, which do nothing without a context.

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <cstdio>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <initializer_list>

static void print(std::initializer_list<glm::mat4> matrices) {
    for (const glm::mat4 &matrix : matrices)
        for (int entry = 0; entry < 16; entry++) std::printf("%.9g ", matrix[entry / 4][entry % 4]);
    std::puts("");
}
