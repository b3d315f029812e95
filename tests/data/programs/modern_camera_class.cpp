#include <glad/glad.h>
#include <GLFW/glfw3.h>
#include <glm/glm.hpp>
#include <iostream>

namespace demo {
const unsigned int WIDTH = 800;
const unsigned int HEIGHT = 600;
enum Move { FORWARD, BACKWARD };
const char *vertexShader = R"(
  void main() { gl_Position = projection * view * model * vec4(position, 1.0); }
)";

class Camera {
public:
    glm::vec3 Position, Front;
    float Yaw, Zoom = 50.0f;
    Camera(glm::vec3 position = glm::vec3(0.0f), float yaw = -90.0f) : Position(position), Yaw(yaw) { update(); }
    glm::mat4 viewMatrix() const;
private:
    void update() {
        glm::vec3 front;
        front.x = cos(glm::radians(Yaw));
        front.y = 0;
        front.z = std::sin(glm::radians(Yaw));
        Front = glm::normalize(front);
    }
};

glm::mat4 Camera::viewMatrix() const { return glm::lookAt(Position, Position + Front, {0, 1, 0}); }
}

demo::Camera camera(glm::vec3(1.0f, 2.0f, 8.0f));
void onResize(GLFWwindow* window, int width, int height) { glViewport(0, 0, width, height); }
void processInput(GLFWwindow *window) {
    if (glfwGetKey(window, GLFW_KEY_W) == GLFW_PRESS) camera.Position += 0.1f * camera.Front;
}

int main() {
    if (!glfwInit()) return -1;
    GLFWwindow* window = glfwCreateWindow(WIDTH, HEIGHT, "demo", NULL, NULL);
    if (window == NULL) {
        std::cout << "no window" << std::endl;
        return -1;
    }
    glfwSetFramebufferSizeCallback(window, onResize);
    glEnable(GL_DEPTH_TEST);
    Shader shader("a.vs", "a.fs");
    std::vector<glm::vec3> places = { glm::vec3(0.5f, 1.0f, -1.0f), glm::vec3(2.0f, 3.0f, -5.0f) };
    while (!glfwWindowShouldClose(window)) {
        processInput(window);
        glm::mat4 projection = glm::perspective(glm::radians(camera.Zoom), (float)WIDTH / (float)HEIGHT, 0.5f, 40.0f);
        shader.setMat4("projection", projection);
        shader.setMat4("view", camera.viewMatrix());
        for (unsigned int i = 0; i < places.size(); ++i) {
            glm::mat4 m{1.0f};
            m = glm::translate(m, places[i]);
            m = glm::rotate(m, glm::radians(20.0f * (i + 1)), glm::vec3(0, 1, 0));
            glUniformMatrix4fv(glGetUniformLocation(shader.ID, "model"), 1, GL_FALSE, &m[0][0]);
            glDrawArrays(GL_TRIANGLES, 0, 36);
        }
        glfwSwapBuffers(window);
    }
    return 0;
}
