export const title = 'Routes in miles'
