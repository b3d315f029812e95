// Goes before the OpenGL exports, so that one program can run them all, each for one frame in a window of its own.
// It prints the matrices of the first object, and saves the picture as NAME.rgb, top row first.

#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <stdio.h>
#include <stdlib.h>

static const char *name;
static int printed, drawn;

static void print_and_pop(void) {
    const GLenum stacks[] = {GL_MODELVIEW_MATRIX, GL_PROJECTION_MATRIX};
    for (int stack = 0; stack < 2 && !printed; stack++) {
        GLdouble entries[16];
        glGetDoublev(stacks[stack], entries);
        for (int entry = 0; entry < 16; entry++) printf("%.9g ", entries[entry]);
    }
    printed = 1;
    glPopMatrix();
}

static void save_picture(void) {
    int width = glutGet(GLUT_WINDOW_WIDTH), height = glutGet(GLUT_WINDOW_HEIGHT);
    char path[100], *pixels = malloc(3 * width * height);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    snprintf(path, sizeof path, "%s.rgb", name);
    FILE *file = fopen(path, "wb");
    for (int row = height - 1; row >= 0; row--) fwrite(pixels + 3 * width * row, 3, width, file);
    fclose(file);
    free(pixels);
    drawn = 1;
}

static void run_one_frame(void) {
    printed = drawn = 0;
    while (!drawn) glutMainLoopEvent();
    puts("");
    glutDestroyWindow(glutGetWindow());
}

static void init_once(int *argc, char **argv) {
    if (!glutGet(GLUT_INIT_STATE)) glutInit(argc, argv);
}

#define glPopMatrix print_and_pop
#define glutSwapBuffers save_picture
#define glutInit init_once
// Only a function called main may end without a value.
#define glutMainLoop() run_one_frame(); return 0
