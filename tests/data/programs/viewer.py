"""A viewer. It once called gluLookAt(9, 9, 9)."""
import math
import numpy as np
from OpenGL.GL import *

SIZE = WIDTH, HEIGHT = 800, 600


class Viewer:
    def __init__(self, distance, fov=50):
        self.eye = np.array([1, 2, distance], dtype=float)
        self.fov = fov

    def resize(self, w, h):
        glMatrixMode(GL_PROJECTION)
        glLoadIdentity()
        gluPerspective(self.fov, w / h if h else 1,
                       1 / 2, 81 // 2)
        glMatrixMode(GL_MODELVIEW)

    def draw(self):
        target = self.eye + np.array([0, 0, -1])
        gluLookAt(*self.eye, *target, 0, 1, 0)
        glTranslatef(2 ** -1, 1, -1)
        glRotatef(math.degrees(math.pi / 9), 0, 1, 0)
        glBegin(GL_LINES)
        for edge in ((0, 1), (1, 2)):
            for corner in edge:
                glVertex3fv(CORNERS[corner])
        glEnd()


CORNERS = [(0, 0, 0), (1, 0, 0), (1, 1, 0)]

if __name__ == "__main__":
    pygame.display.set_mode(SIZE, DOUBLEBUF | OPENGL)
    viewer = Viewer(distance=8)
    viewer.resize(*SIZE)
    while True:
        for event in pygame.event.get():
            if event.type == pygame.QUIT:
                quit()
        viewer.draw()
        pygame.display.flip()
